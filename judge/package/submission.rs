//! The frame of a submission in the ICPC package, where there is no proconio.

extern crate self as proconio;

/// As much of proconio's macro as the solutions use.
#[macro_export]
macro_rules! input {
	($($name:ident: $kind:tt,)*) => {
		let text = std::io::read_to_string(std::io::stdin()).unwrap();
		let mut tokens = text.split_ascii_whitespace();
		$(let $name = $crate::read!(tokens, $kind);)*
	};
}

#[macro_export]
macro_rules! read {
	($tokens:ident, [$item:tt; $len:expr]) => {
		(0..$len).map(|_| $crate::read!($tokens, $item)).collect::<Vec<_>>()
	};
	($tokens:ident, ($($item:tt),*)) => {
		($($crate::read!($tokens, $item)),*)
	};
	($tokens:ident, $number:ty) => {
		$tokens.next().unwrap().parse::<$number>().unwrap()
	};
}
