//! On Windows, a job object holds a solution and every process that it starts.

use super::Usage;
use crate::run::quoting::Shell;
use std::collections::BTreeMap;
use std::env;
use std::fs::File;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::{AsHandle, AsRawHandle, FromRawHandle, OwnedHandle};
use std::os::windows::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::ptr;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};
use windows_sys::Win32::Foundation::{self, HANDLE};
use windows_sys::Win32::Storage::FileSystem::FILE_FLAG_DELETE_ON_CLOSE;
use windows_sys::Win32::System::Diagnostics::Debug;
use windows_sys::Win32::System::{Console, JobObjects, ProcessStatus, Threading};

#[link(name = "ntdll")]
extern "system" {
	/// ResumeThread would need the main thread's handle, which std keeps to itself.
	fn NtResumeProcess(process: HANDLE) -> Foundation::NTSTATUS;
}

/// The names under which Python 3 may be installed. `python3` is often only a link to the Microsoft Store.
pub const PYTHONS: &[&str] = &["python", "py", "python3"];
/// A program of 32 bits still finds room for this.
const MAX_STACK_BYTES: u64 = 1 << 30;
/// Far more than a solution may run.
const MAX_LISTED: usize = 1024;

/// The result of a call that returns 0 on failure.
fn checked(result: i32) -> io::Result<()> {
	if result == 0 {
		return Err(io::Error::last_os_error());
	}
	Ok(())
}

/// # Safety
/// `handle` is null after a failure, or else open and owned by no one.
unsafe fn owned(handle: HANDLE) -> io::Result<OwnedHandle> {
	if handle.is_null() {
		return Err(io::Error::last_os_error());
	}
	Ok(OwnedHandle::from_raw_handle(handle))
}

fn open_process(pid: u32, access: u32) -> io::Result<OwnedHandle> {
	// SAFETY: the call takes no pointer, and returns a new handle or null.
	unsafe { owned(Threading::OpenProcess(access, 0, pid)) }
}

/// Called first in every process of the judge.
pub fn prepare() {
	let stderr = io::stderr().as_raw_handle();
	let mut mode: u32 = 0;
	// SAFETY: the one pointer is to a live local.
	unsafe {
		// Children inherit this, so a solution that crashes or lacks a DLL opens no dialog.
		Debug::SetErrorMode(Debug::SEM_FAILCRITICALERRORS | Debug::SEM_NOGPFAULTERRORBOX);
		// The line of progress uses escape sequences.
		if Console::GetConsoleMode(stderr, &mut mode) != 0 {
			Console::SetConsoleMode(stderr, mode | Console::ENABLE_VIRTUAL_TERMINAL_PROCESSING);
		}
	}
}

pub fn shield_from_ctrl_c(command: &mut Command) {
	command.creation_flags(Threading::CREATE_NEW_PROCESS_GROUP);
}

/// None if another process has the lock. It lasts as long as the returned file.
/// Windows cannot lock a folder, so a temporary file that is named after it stands in.
pub fn lock_folder(folder: &Path) -> io::Result<Option<File>> {
	let mut hasher = DefaultHasher::new();
	folder.canonicalize().or_else(|_| std::path::absolute(folder))?.hash(&mut hasher);
	let path = env::temp_dir().join(format!("halfhit-{:x}.lock", hasher.finish()));
	let mut options = File::options();
	options.write(true).create(true).share_mode(0).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
	match options.open(path) {
		Err(error) if error.raw_os_error() == Some(Foundation::ERROR_SHARING_VIOLATION as i32) => Ok(None),
		lock => lock.map(Some),
	}
}

/// The process that started this one. It has no handle if it had ended already.
pub struct Parent(Option<OwnedHandle>);

impl Parent {
	pub fn new(pid: u32) -> Parent {
		Parent(open_process(pid, Threading::PROCESS_SYNCHRONIZE).ok())
	}

	pub fn has_ended(&self) -> bool {
		let Some(process) = &self.0 else { return true };
		// SAFETY: the handle is open.
		unsafe { Threading::WaitForSingleObject(process.as_raw_handle(), 0) == Foundation::WAIT_OBJECT_0 }
	}
}

/// Holds back Ctrl-C and Ctrl-Break, so that the process can clean up first.
pub mod signals {
	use std::sync::atomic::{AtomicBool, Ordering};
	use windows_sys::Win32::Foundation::{FALSE, STATUS_CONTROL_C_EXIT, TRUE};
	use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;

	static PENDING: AtomicBool = AtomicBool::new(false);

	extern "system" fn note(_event: u32) -> i32 {
		PENDING.store(true, Ordering::Relaxed);
		TRUE
	}

	fn switch_handler(is_on: i32) {
		// SAFETY: `note` only stores an atomic.
		unsafe { SetConsoleCtrlHandler(Some(note), is_on) };
	}

	pub fn is_pending() -> bool {
		PENDING.load(Ordering::Relaxed)
	}

	/// `work` should return soon once a signal `is_pending`. That signal then ends the process.
	pub fn deferred<T>(work: impl FnOnce() -> T) -> T {
		switch_handler(TRUE);
		let result = work();
		switch_handler(FALSE);
		if is_pending() {
			std::process::exit(STATUS_CONTROL_C_EXIT);
		}
		result
	}
}

/// Linked statically, a solution cannot pick up another MinGW's libraries, such as those of Git Bash.
pub fn gcc_options(_stack_bytes: u64) -> Vec<String> {
	vec!["-static".into()]
}

pub fn rustc_options(_stack_bytes: u64) -> Vec<String> {
	Vec::new()
}

/// Writes the size of the stack into a program's header. Each linker has an option for that, but no two the same.
pub fn reserve_stack(program: &Path, bytes: u64) -> io::Result<()> {
	// The places in the PE format, for programs of 32 bits and of 64.
	const PLACE_OF_HEADER_OFFSET: u64 = 0x3C;
	const STACK_RESERVE_IN_HEADER: u64 = 96;
	let mut file = File::options().read(true).write(true).open(program)?;
	let mut header = [0; 4];
	file.seek(SeekFrom::Start(PLACE_OF_HEADER_OFFSET))?;
	file.read_exact(&mut header)?;
	file.seek(SeekFrom::Start(u64::from(u32::from_le_bytes(header)) + STACK_RESERVE_IN_HEADER))?;
	file.write_all(&(bytes.min(MAX_STACK_BYTES) as u32).to_le_bytes())
}

/// A program's stack has the size that its header asks for.
pub fn allow_stack(_bytes: u64) {}

fn has_extension(path: &Path, extension: &str) -> bool {
	path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub fn is_executable(path: &Path) -> bool {
	["exe", "com", "bat", "cmd"].iter().any(|extension| has_extension(path, extension))
}

/// Git Bash and cmd each set a variable of their own. PowerShell has none.
pub fn users_shell() -> Shell {
	if env::var_os("MSYSTEM").is_some() {
		Shell::Posix
	} else if env::var_os("PROMPT").is_some() {
		Shell::Cmd
	} else {
		Shell::Powershell
	}
}

/// The .exe file that a word names, in the current folder or on the PATH.
fn find_program(word: &str) -> Option<PathBuf> {
	let name = if has_extension(Path::new(word), "exe") { word.into() } else { format!("{word}.exe") };
	let path = env::var_os("PATH").unwrap_or_default();
	let folders = [PathBuf::from(".")].into_iter().chain(env::split_paths(&path));
	folders.map(|folder| folder.join(&name)).find(|program| program.is_file())
}

/// A line of plain words that starts with a program needs no shell. Starting one is slow, and cmd rejects `./mine`.
fn direct_command(line: &str, shell: Shell) -> Option<Command> {
	let mut words = line.split(' ').filter(|word| !word.is_empty());
	if !words.clone().all(|word| shell.is_plain(word)) {
		return None;
	}
	let mut command = Command::new(std::path::absolute(find_program(words.next()?)?).ok()?);
	command.args(words);
	Some(command)
}

pub fn shell_command(line: &str) -> Command {
	let shell = users_shell().for_solutions();
	if let Some(command) = direct_command(line, shell) {
		return command;
	}
	if shell == Shell::Posix {
		// Git Bash splits its arguments by rules of its own, but takes a variable as it is.
		let mut command = Command::new("sh");
		command.args(["-c", r#"eval "$HALFHIT_SOLVER""#]).env("HALFHIT_SOLVER", line);
		return command;
	}
	// With /s, cmd strips the outer quotes and keeps the rest as it is.
	let mut command = Command::new("cmd");
	command.raw_arg(format!("/d /s /c \"{line}\""));
	command
}

/// Names the exceptions that commonly end a solution.
pub fn describe(status: ExitStatus) -> String {
	let code = status.code().unwrap_or_default();
	let name = match code {
		Foundation::STATUS_ACCESS_VIOLATION => "an access violation",
		Foundation::STATUS_STACK_OVERFLOW => "a stack overflow",
		Foundation::STATUS_INTEGER_DIVIDE_BY_ZERO => "a division by zero",
		Foundation::STATUS_ILLEGAL_INSTRUCTION => "an illegal instruction",
		Foundation::STATUS_HEAP_CORRUPTION => "a corrupted heap",
		// abort() ends a program with this code too.
		Foundation::STATUS_STACK_BUFFER_OVERRUN => "an abort",
		Foundation::STATUS_DLL_NOT_FOUND => "a missing DLL",
		..=-256 => "an exception",
		_ => return format!("exit code {code}"),
	};
	format!("{name} (exit code {code:#X})")
}

/// Every process in the job ends when this is dropped, and also when its owner is killed.
struct Job(OwnedHandle);

/// JOBOBJECT_BASIC_PROCESS_ID_LIST, with room for the list.
#[repr(C)]
struct ProcessList {
	assigned: u32,
	listed: u32,
	pids: [usize; MAX_LISTED],
}

impl Job {
	fn new() -> io::Result<Job> {
		let mut limits = JobObjects::JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
		limits.BasicLimitInformation.LimitFlags = JobObjects::JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
		let class = JobObjects::JobObjectExtendedLimitInformation;
		let bytes = size_of_val(&limits) as u32;
		// SAFETY: the attributes and the name may be null, and `limits` has the type that the class names.
		unsafe {
			let job = owned(JobObjects::CreateJobObjectW(ptr::null(), ptr::null()))?;
			let limits = (&raw const limits).cast();
			checked(JobObjects::SetInformationJobObject(job.as_raw_handle(), class, limits, bytes))?;
			Ok(Job(job))
		}
	}

	/// Takes in a suspended process, and lets it run.
	fn start(&self, child: &Child) -> io::Result<()> {
		// SAFETY: both handles are open.
		let status = unsafe {
			checked(JobObjects::AssignProcessToJobObject(self.0.as_raw_handle(), child.as_raw_handle()))?;
			NtResumeProcess(child.as_raw_handle())
		};
		if status < 0 {
			return Err(io::Error::other(format!("cannot resume the process: status {status:#X}")));
		}
		Ok(())
	}

	/// # Safety
	/// `answer` has the type that `class` names.
	unsafe fn query<T>(&self, class: JobObjects::JOBOBJECTINFOCLASS, answer: &mut T) {
		let answer = ptr::from_mut(answer).cast();
		let bytes = size_of::<T>() as u32;
		JobObjects::QueryInformationJobObject(self.0.as_raw_handle(), class, answer, bytes, ptr::null_mut());
	}

	fn pids(&self) -> Vec<u32> {
		let mut list = ProcessList { assigned: 0, listed: 0, pids: [0; MAX_LISTED] };
		// SAFETY: the type matches the class.
		unsafe { self.query(JobObjects::JobObjectBasicProcessIdList, &mut list) };
		list.pids.iter().take(list.listed as usize).map(|&pid| pid as u32).collect()
	}

	/// Of its processes, whether they run or have ended.
	fn cpu_time(&self) -> Duration {
		const NANOS_PER_TICK: u64 = 100;
		let mut account = JobObjects::JOBOBJECT_BASIC_ACCOUNTING_INFORMATION::default();
		// SAFETY: the type matches the class.
		unsafe { self.query(JobObjects::JobObjectBasicAccountingInformation, &mut account) };
		Duration::from_nanos(NANOS_PER_TICK * (account.TotalUserTime + account.TotalKernelTime) as u64)
	}

	fn terminate(&self) {
		// SAFETY: the handle is open.
		unsafe { JobObjects::TerminateJobObject(self.0.as_raw_handle(), 1) };
	}
}

/// All zero after a failure. The working set is what other systems call resident memory.
fn memory_of(process: &OwnedHandle) -> ProcessStatus::PROCESS_MEMORY_COUNTERS {
	let mut counters = ProcessStatus::PROCESS_MEMORY_COUNTERS::default();
	let bytes = size_of_val(&counters) as u32;
	// SAFETY: the handle is open, and the buffer has the size that is passed with it.
	unsafe { ProcessStatus::GetProcessMemoryInfo(process.as_raw_handle(), &mut counters, bytes) };
	counters
}

/// A program and every process that it starts.
pub struct ProcessTree {
	job: Job,
	leader: Mutex<Child>,
	/// Each process that was ever seen. While its handle is open, its peak memory stays on record.
	seen: Mutex<BTreeMap<u32, OwnedHandle>>,
	pub start: Instant,
}

impl ProcessTree {
	pub fn spawn(mut command: Command) -> io::Result<ProcessTree> {
		let job = Job::new()?;
		// Suspended, it can start no process before it is in the job.
		let mut leader = command.creation_flags(Threading::CREATE_SUSPENDED).spawn()?;
		// The clock starts only now, as a virus scanner may hold up a new program for seconds.
		let start = Instant::now();
		if let Err(error) = job.start(&leader) {
			let _ = leader.kill();
			return Err(error);
		}
		let seen = BTreeMap::from([(leader.id(), leader.as_handle().try_clone_to_owned()?)]);
		Ok(ProcessTree { job, leader: Mutex::new(leader), seen: Mutex::new(seen), start })
	}

	/// Waits for the program itself.
	pub fn wait(&self) -> io::Result<ExitStatus> {
		self.leader.lock().unwrap_or_else(PoisonError::into_inner).wait()
	}

	/// The sum over the processes that run now.
	pub fn current_usage(&self) -> Usage {
		let access = Threading::PROCESS_QUERY_LIMITED_INFORMATION | Threading::PROCESS_VM_READ;
		let mut seen = self.seen.lock().unwrap_or_else(PoisonError::into_inner);
		let mut usage = Usage { cpu_time: self.job.cpu_time(), ..Usage::default() };
		for pid in self.job.pids() {
			let Ok(process) = open_process(pid, access) else { continue };
			usage.processes += 1;
			usage.resident_bytes += memory_of(&process).WorkingSetSize as u64;
			seen.entry(pid).or_insert(process);
		}
		usage
	}

	/// The total time of all processes, and the peak memory of the largest that was seen.
	/// A process that lives for less than the 20 ms between two samples may go unseen.
	pub fn final_usage(&self) -> Usage {
		let seen = self.seen.lock().unwrap_or_else(PoisonError::into_inner);
		let peak = seen.values().map(|process| memory_of(process).PeakWorkingSetSize).max();
		Usage { processes: 0, resident_bytes: peak.unwrap_or(0) as u64, cpu_time: self.job.cpu_time() }
	}

	/// Whether any process still runs.
	pub fn has_survivors(&self) -> bool {
		!self.job.pids().is_empty()
	}

	pub fn kill(&self) {
		self.job.terminate();
	}
}
