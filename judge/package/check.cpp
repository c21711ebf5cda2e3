// The checker of Half-plane Hitting Set, in O((n + m) log n). C++11, standard library only.
//
//   check INPUT ANSWER FEEDBACK_DIR < OUTPUT
//       as an ICPC package's output validator: exit 42 accepts, 43 rejects, 3 is a judge failure
//   check [--testset T] [--group G] INPUT OUTPUT ANSWER [REPORT [-appes]]
//       as testlib: exit 0 ok, 1 wrong answer, 2 bad format, 3 judge failure
//
// It tells the two apart by whether the third argument is a folder.

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace {

using Integer = long long;
using Point = std::pair<Integer, Integer>;
using Tokens = std::vector<std::string>;

// Whether each point has a weight. The export sets this for the weighted package.
const bool WEIGHTED = false;

const Integer MAX_WEIGHT = 1000000000;
const Integer MAX_COUNT = 20000000;
const Integer MAX_COORDINATE = 1000000000;
const Integer MAX_NORMAL = 2000000000;
const Integer MAX_OFFSET = 4000000000000000000;
const std::size_t MAX_LINE = 65536;
const char* const DIGITS = "0123456789";

// In the order of testlib's exit codes.
enum Verdict { OK, WRONG, MALFORMED, FAILED };

struct Ruling {
	Verdict verdict;
	std::string message;
};

struct HalfPlane {
	Integer a, b, c;
};

struct Instance {
	std::vector<Point> points;
	// All 1 without weights.
	std::vector<Integer> weights;
	std::vector<HalfPlane> half_planes;
};

// Text.

// Without a byte-order mark. Of UTF-16 only ASCII is kept, as nothing else is part of a number.
std::string read_all(std::istream& stream) {
	std::ostringstream copy;
	copy << stream.rdbuf();
	std::string bytes = copy.str();
	const bool is_little = bytes.compare(0, 2, "\xFF\xFE") == 0;
	if (!is_little && bytes.compare(0, 2, "\xFE\xFF") != 0) {
		return bytes.compare(0, 3, "\xEF\xBB\xBF") == 0 ? bytes.substr(3) : bytes;
	}
	std::string text;
	for (std::size_t i = 2; i < bytes.size(); i += 2) {
		const bool is_ascii = i + 1 < bytes.size() && bytes[i + is_little] == 0;
		text += is_ascii ? bytes[i + !is_little] : '?';
	}
	return text;
}

std::string read_file(const std::string& path, Verdict if_missing) {
	std::ifstream file(path, std::ios::binary);
	if (!file) {
		throw Ruling{if_missing, "cannot read " + path};
	}
	return read_all(file);
}

Tokens split(const std::string& text, const char* separators) {
	Tokens tokens;
	for (std::size_t start = text.find_first_not_of(separators); start != std::string::npos;) {
		const std::size_t end = text.find_first_of(separators, start);
		tokens.push_back(text.substr(start, end - start));
		start = text.find_first_not_of(separators, end);
	}
	return tokens;
}

std::string quote(const std::string& token) {
	std::string start = token.substr(0, 50);
	std::replace_if(start.begin(), start.end(), [](char byte) { return byte < ' ' || byte > '~'; }, '?');
	return '"' + start + '"';
}

bool is_digits(const std::string& text) {
	return !text.empty() && text.find_first_not_of(DIGITS) == std::string::npos;
}

// A value past every limit saturates.
Integer value_of(const std::string& digits) {
	Integer value = 0;
	for (const char digit : digits) {
		value = value > MAX_OFFSET / 10 ? MAX_OFFSET + 1 : 10 * value + (digit - '0');
	}
	return value;
}

// Takes off a sign, and returns it.
int take_sign(std::string& text) {
	const char first = text.empty() ? '0' : text[0];
	text.erase(0, first == '-' || first == '+');
	return first == '-' ? -1 : 1;
}

// Cuts `text` at the first of `marks`, and returns what stood behind it.
std::string take_tail(std::string& text, const char* marks, const char* otherwise) {
	const std::size_t mark = text.find_first_of(marks);
	const std::string tail = mark == std::string::npos ? otherwise : text.substr(mark + 1);
	text = text.substr(0, mark);
	return tail;
}

// The input, in every spelling that halfhit takes.

class InputReader {
public:
	explicit InputReader(std::string text) : text(std::move(text)) {}

	Instance read() {
		while (advance() && is_title(tokens[0])) {
		}
		if (tokens.size() == 1) {
			tokens.push_back(tokens[0]);
		}
		const std::vector<Integer> counts = row({MAX_COUNT, MAX_COUNT});
		require(counts[0] >= 0 && counts[1] >= 0, "the counts");
		Instance instance;
		for (Integer i = 0; i < counts[0]; ++i) {
			advance();
			const std::vector<Integer> p =
			    WEIGHTED ? row({MAX_COORDINATE, MAX_COORDINATE, MAX_WEIGHT}) : row({MAX_COORDINATE, MAX_COORDINATE});
			instance.points.emplace_back(p[0], p[1]);
			instance.weights.push_back(WEIGHTED ? p[2] : 1);
			require(instance.weights.back() >= 0, "a weight that is not negative");
		}
		for (Integer i = 0; i < counts[1]; ++i) {
			advance();
			const std::vector<Integer> h = row({MAX_NORMAL, MAX_NORMAL, MAX_OFFSET});
			require(h[0] != 0 || h[1] != 0, "a normal that is not zero");
			instance.half_planes.push_back({h[0], h[1], h[2]});
		}
		require(!advance(), "the end of the input");
		return instance;
	}

private:
	const std::string text;
	std::size_t next = 0, line = 0;
	Tokens tokens;

	void require(bool holds, const char* expected) const {
		if (!holds) {
			throw Ruling{FAILED, "the input: line " + std::to_string(line) + ": expected " + expected};
		}
	}

	static bool is_title(const std::string& token) {
		const std::size_t start = token.find_first_not_of("+-.");
		return start == std::string::npos || !is_digits(token.substr(start, 1)) || token.compare(0, 2, "--") == 0;
	}

	// Moves to the next line that holds anything. False at the end.
	bool advance() {
		for (tokens.clear(); tokens.empty() && (++line, next < text.size());) {
			const std::size_t end = std::min(text.find_first_of("\r\n", next), text.size());
			require(end - next <= MAX_LINE, "a shorter line");
			const std::string content = text.substr(next, end - next);
			tokens = split(content.substr(0, content.find('#')), " \t,;");
			next = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
		}
		return !tokens.empty();
	}

	// Such as -12, 3.0 or 1e9.
	Integer integer(std::string whole) const {
		const int sign = take_sign(whole);
		if (is_digits(whole)) {
			return sign * value_of(whole);
		}
		std::string power = take_tail(whole, "eE", "0");
		const std::string fraction = take_tail(whole, ".", "");
		const int power_sign = take_sign(power);
		require(is_digits(whole + fraction) && is_digits(power), "an integer");
		const std::string digits = whole + fraction + std::string(20, '0');
		const Integer point = static_cast<Integer>(whole.size()) + power_sign * value_of(power);
		const auto len = static_cast<std::size_t>(std::min<Integer>(std::max(point, 0LL), digits.size()));
		require(digits.find_first_not_of('0', len) == std::string::npos, "an integer");
		return sign * value_of(digits.substr(0, len));
	}

	std::vector<Integer> row(std::vector<Integer> limits) const {
		require(tokens.size() == limits.size(), limits.size() == 2 ? "two integers" : "three integers");
		for (std::size_t i = 0; i < limits.size(); ++i) {
			const Integer value = integer(tokens[i]);
			require(std::llabs(value) <= limits[i], "an integer within the limits");
			limits[i] = value;
		}
		return limits;
	}
};

// Geometry. Within the limits, a sum of two products is at most 8e18.

std::vector<Point> left_turning_chain(const std::vector<Point>& sorted) {
	std::vector<Point> chain;
	for (const Point& r : sorted) {
		for (; chain.size() >= 2; chain.pop_back()) {
			const Point p = chain[chain.size() - 2], q = chain.back();
			if ((q.first - p.first) * (r.second - p.second) > (q.second - p.second) * (r.first - p.first)) {
				break;
			}
		}
		chain.push_back(r);
	}
	return chain;
}

// The number, from 1, of the first half-plane that holds none of `points`, or 0.
std::size_t first_missed(std::vector<Point> points, const std::vector<HalfPlane>& half_planes) {
	std::sort(points.begin(), points.end());
	points.erase(std::unique(points.begin(), points.end()), points.end());
	const std::vector<Point> bottom = left_turning_chain(points);
	std::reverse(points.begin(), points.end());
	const std::vector<Point> top = left_turning_chain(points);
	for (std::size_t index = 0; index < half_planes.size(); ++index) {
		const HalfPlane h = half_planes[index];
		const std::vector<Point>& chain = Point(h.b, h.a) > Point(0, 0) ? bottom : top;
		const auto value = [&](std::size_t i) { return h.a * chain[i].first + h.b * chain[i].second; };
		std::size_t low = 0, high = chain.empty() ? 0 : chain.size() - 1;
		while (low < high) {
			const std::size_t middle = (low + high) / 2;
			if (value(middle + 1) < value(middle)) {
				low = middle + 1;
			} else {
				high = middle;
			}
		}
		if (chain.empty() || value(low) > h.c) {
			return index + 1;
		}
	}
	return 0;
}

// Answers.

// Reads an answer, the jury's or a contestant's, and proves all of it but that it is best.
// Returns its weight, or -1.
Integer verify(const Instance& instance, const std::string& text) {
	Tokens tokens = split(text, " \t\n\f\r");
	std::string stated;
	if (WEIGHTED && tokens.size() >= 2) {
		stated = tokens[1];
		tokens.erase(tokens.begin() + 1);
	}
	std::vector<Integer> numbers;
	for (const std::string& token : tokens) {
		const bool is_negative = token[0] == '-';
		if (!is_digits(token.substr(is_negative))) {
			throw Ruling{MALFORMED, "found " + quote(token) + ", expected an integer"};
		}
		numbers.push_back((is_negative ? -1 : 1) * value_of(token.substr(is_negative)));
	}
	if (numbers.empty()) {
		throw Ruling{MALFORMED, "found nothing, expected a size or -1"};
	}
	const Integer size = numbers[0], count = static_cast<Integer>(numbers.size()) - 1;
	if (size == -1 && count == 0) {
		if (!stated.empty()) {
			throw Ruling{MALFORMED, "found " + quote(stated) + " after -1"};
		}
		if (first_missed(instance.points, instance.half_planes) == 0) {
			throw Ruling{WRONG, "found -1, but every half-plane holds a point"};
		}
		return -1;
	}
	if (size < -1) {
		throw Ruling{WRONG, "the size is negative"};
	}
	if (size != count) {
		throw Ruling{MALFORMED, "found " + std::to_string(count) + " indices after another size"};
	}
	std::vector<bool> is_seen(instance.points.size());
	std::vector<Point> chosen;
	Integer weight = 0;
	for (auto index = numbers.begin() + 1; index != numbers.end(); ++index) {
		if (*index < 1 || *index > static_cast<Integer>(is_seen.size())) {
			throw Ruling{WRONG, "an index is outside 1 to " + std::to_string(is_seen.size())};
		}
		if (is_seen[*index - 1]) {
			throw Ruling{WRONG, "index " + std::to_string(*index) + " is repeated"};
		}
		is_seen[*index - 1] = true;
		chosen.push_back(instance.points[*index - 1]);
		weight += instance.weights[*index - 1];
	}
	if (WEIGHTED && !is_digits(stated)) {
		throw Ruling{MALFORMED, "found " + quote(stated) + ", expected the total weight"};
	}
	if (WEIGHTED && value_of(stated) != weight) {
		throw Ruling{WRONG, "the points weigh " + std::to_string(weight) + ", not " + quote(stated)};
	}
	if (const std::size_t missed = first_missed(chosen, instance.half_planes)) {
		throw Ruling{WRONG, "half-plane " + std::to_string(missed) + " holds none of the chosen points"};
	}
	return weight;
}

// The jury's files are read first, so that a fault in them is never blamed on a contestant.
// Without a path, the output is standard input.
Ruling judge(const std::string& input, const std::string& answer, const std::string* output) {
	const char* blamed = "";
	try {
		const Instance instance = InputReader(read_file(input, FAILED)).read();
		blamed = "the jury's answer is wrong: ";
		const Integer optimum = verify(instance, read_file(answer, FAILED));
		blamed = nullptr;
		const Integer cost = verify(instance, output ? read_file(*output, MALFORMED) : read_all(std::cin));
		const std::string found = (WEIGHTED ? "weight " : "size ") + std::to_string(cost), best = std::to_string(optimum);
		if (cost > optimum) {
			return {WRONG, "found the " + found + ", but " + best + " suffices"};
		}
		if (cost < optimum) {
			return {FAILED, "a valid answer of " + found + " beats the jury's " + best};
		}
		return {OK, cost < 0 ? "no solution" : found};
	} catch (const Ruling& ruling) {
		return blamed ? Ruling{FAILED, blamed + ruling.message} : ruling;
	}
}

// The two ways to report.

std::string as_xml(const Ruling& ruling) {
	const char* const outcomes[] = {"accepted", "wrong-answer", "presentation-error", "fail"};
	std::string xml = "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"";
	xml += outcomes[ruling.verdict] + std::string("\">");
	for (const char byte : ruling.message) {
		const bool is_markup = std::string("<>&\"").find(byte) != std::string::npos;
		xml += is_markup ? "&#" + std::to_string(byte) + ';' : std::string(1, byte < ' ' ? '?' : byte);
	}
	return xml + "</result>\n";
}

int announce(const Ruling& ruling) {
	const char* const prefixes[] = {"ok ", "wrong answer ", "wrong output format ", "FAIL "};
	std::cerr << prefixes[ruling.verdict] << ruling.message << '\n';
	return ruling.verdict;
}

// A pattern such as case.* can put any file in fourth place. So spare the three that are judged, any that
// starts with a number as no report does, and all if the first argument is no instance.
bool may_write_report(const Tokens& words) {
	// Opened for both, a pipe does not block, and it cannot seek.
	std::fstream report(words[3], std::ios::in | std::ios::out | std::ios::binary);
	if (!report.seekg(0)) {
		return true;
	}
	const std::string held = read_all(report);
	const std::size_t start = held.find_first_not_of(" \t\n\f\r");
	try {
		InputReader(read_file(words[0], FAILED)).read();
	} catch (const Ruling&) {
		return false;
	}
	std::ifstream output(words[1], std::ios::binary);
	const bool is_judged = std::count(words.begin(), words.begin() + 3, words[3]) > 0;
	const bool is_output = !held.empty() && held == read_all(output);
	return !is_judged && !is_output && (start == std::string::npos || held.find_first_of("-0123456789") != start);
}

int as_testlib(const Tokens& words) {
	const bool is_xml = words.size() == 5 && (words[4] == "-appes" || words[4] == "-APPES");
	if (words.size() != 3 && words.size() != 4 && !is_xml) {
		return announce({FAILED, "usage: check INPUT OUTPUT ANSWER [REPORT [-appes]]"});
	}
	const Ruling ruling = judge(words[0], words[2], &words[1]);
	if (words.size() > 3) {
		if (!may_write_report(words)) {
			return announce({FAILED, "the report would replace " + words[3] + "; the order is INPUT OUTPUT ANSWER REPORT"});
		}
		if (!(std::ofstream(words[3]) << (is_xml ? as_xml(ruling) : ruling.message) << std::flush)) {
			return announce({FAILED, "cannot write the report to " + words[3]});
		}
	}
	return announce(ruling);
}

}  // namespace

int main(int count, char** arguments) {
	std::ios::sync_with_stdio(false);
	Tokens words;
	for (int i = 1; i < count; ++i) {
		const std::string word = arguments[i];
		if (word == "--testset" || word == "--group") {
			++i;
		} else {
			words.push_back(word);
		}
	}
	std::ofstream feedback;
	if (words.size() >= 3 && !words[2].empty()) {
		feedback.open(words[2] + "/judgemessage.txt", std::ios::app);
	}
	if (!feedback.is_open()) {
		return as_testlib(words);
	}
	const Ruling ruling = judge(words[0], words[1], nullptr);
	feedback << ruling.message << '\n';
	return ruling.verdict == OK ? 42 : ruling.verdict == FAILED ? FAILED : 43;
}
