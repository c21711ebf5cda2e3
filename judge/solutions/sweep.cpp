// A contest solution in O(N log N), with N = n + m. C++11, the standard library and __int128 only.
//
// 1. Sort the half-planes around a circle by their normals. A point hits runs of them, its arcs, and the
//    fewest arcs that cover the circle belong to a smallest hitting set.
// 2. The circle is two chains, the lower half-planes and the upper ones. An arc crosses one of the two
//    seams between them, or lies inside a chain, where one arc a point is enough.
// 3. Find the ends of all those arcs at once, by halving the chain.
// 4. Cover the circle greedily.
//
// The editorial has the proofs. A sum of two products fits in 64 bits, and products with c in 128.

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <utility>
#include <vector>

using std::vector;
using Long = long long;
__extension__ using Wide = __int128;

struct Point {
	int x, y, number;
};

struct HalfPlane {
	Long a, b, c;
	bool holds(const Point& p) const { return a * p.x + b * p.y <= c; }
	bool is_upper() const { return b < 0 || (b == 0 && a < 0); }
};

Long cross(const HalfPlane& g, const HalfPlane& h) { return g.a * h.b - g.b * h.a; }

// By angle, with only the tightest half-plane of each direction.
void sort_around_circle(vector<HalfPlane>& planes) {
	std::sort(planes.begin(), planes.end(), [](const HalfPlane& g, const HalfPlane& h) {
		if (g.is_upper() != h.is_upper()) return h.is_upper();
		if (cross(g, h) != 0) return cross(g, h) > 0;
		return Wide(g.c) * (std::abs(h.a) + std::abs(h.b)) < Wide(h.c) * (std::abs(g.a) + std::abs(g.b));
	});
	const auto same_direction = [](const HalfPlane& g, const HalfPlane& h) {
		return g.is_upper() == h.is_upper() && cross(g, h) == 0;
	};
	planes.erase(std::unique(planes.begin(), planes.end(), same_direction), planes.end());
}

// Lower half-planes by angle, and all points by x.
struct Chain {
	vector<HalfPlane> planes;
	vector<Point> points;

	// The half-planes of low..high that bound their intersection. They run from right to left.
	vector<HalfPlane> envelope(int low, int high) const {
		vector<HalfPlane> kept;
		for (int i = low; i < high; ++i) {
			const HalfPlane& h = planes[i];
			for (; kept.size() >= 2; kept.pop_back()) {
				const HalfPlane &f = kept[kept.size() - 2], &g = kept.back();
				if (Wide(g.c) * cross(f, h) < Wide(f.c) * cross(g, h) + Wide(h.c) * cross(f, g)) break;
			}
			kept.push_back(h);
		}
		return kept;
	}

	// Moves at[i] on to the first half-plane that point i misses, or to `high`, for each i of `group`.
	// A point meets O(1) ranges of each size, and a range takes linear time.
	void advance(int low, int high, const vector<int>& group, vector<int>& at) const {
		if (high - low <= 32) {
			for (const int i : group) {
				while (at[i] < high && planes[at[i]].holds(points[i])) ++at[i];
			}
			return;
		}
		// A point hits the whole range if it hits the envelope at its x. On a corner, two half-planes count.
		const vector<HalfPlane> bound = envelope(low, high);
		const auto is_past = [](const Point& p, const HalfPlane& g, const HalfPlane& h) {
			return Wide(p.x) * cross(g, h) > Wide(g.c) * h.b - Wide(h.c) * g.b;
		};
		int piece = int(bound.size()) - 1;
		for (const int i : group) {
			if (at[i] != low) continue;
			const Point& p = points[i];
			while (piece > 0 && is_past(p, bound[piece - 1], bound[piece])) --piece;
			if (bound[piece].holds(p) && bound[std::max(piece - 1, 0)].holds(p)) at[i] = high;
		}
		const int middle = (low + high) / 2;
		for (const auto& half : {std::make_pair(low, middle), std::make_pair(middle, high)}) {
			const int from = half.first, to = half.second;
			vector<int> inside;
			for (const int i : group) {
				if (from <= at[i] && at[i] < to) inside.push_back(i);
			}
			if (!inside.empty()) advance(from, to, inside, at);
		}
	}

	// How many half-planes in a row each point i hits, from starts[i] on.
	vector<int> runs_from(const vector<int>& starts) const {
		vector<int> at = starts, all(points.size());
		std::iota(all.begin(), all.end(), 0);
		advance(0, int(planes.size()), all, at);
		for (const int i : all) at[i] -= starts[i];
		return at;
	}

	// Likewise backward from ends[i], which is forward in the mirror image.
	vector<int> runs_before(const vector<int>& ends) const {
		Chain mirror{{planes.rbegin(), planes.rend()}, {points.rbegin(), points.rend()}};
		for (HalfPlane& h : mirror.planes) h.a = -h.a;
		for (Point& p : mirror.points) p.x = -p.x;
		vector<int> starts(ends.rbegin(), ends.rend());
		for (int& start : starts) start = int(planes.size()) - start;
		const vector<int> runs = mirror.runs_from(starts);
		return {runs.rbegin(), runs.rend()};
	}
};

// The length of the longest arc from some place on, and the number of its point.
using Reach = std::pair<int, int>;

vector<Reach> longest_arcs(vector<Point> points, const vector<HalfPlane>& circle) {
	const int n = int(points.size()), m = int(circle.size());
	const auto is_lower = [](const HalfPlane& h) { return !h.is_upper(); };
	const int lower = int(std::count_if(circle.begin(), circle.end(), is_lower));
	const int seam[2] = {0, lower}, size[2] = {lower, m - lower};
	vector<Reach> reach(m);
	const auto add = [&](int start, int length, int number) {
		Reach& longest = reach[(start + 2 * m) % m];
		longest = std::max(longest, Reach(std::min(length, m), number));
	};

	// For each chain and each point's number, its runs from the chain's two ends.
	vector<int> head[2], tail[2];
	std::sort(points.begin(), points.end(), [](const Point& p, const Point& q) { return p.x < q.x; });
	for (const int side : {0, 1}) {
		Chain chain{{circle.begin() + seam[side], circle.begin() + seam[side] + size[side]}, points};
		if (side == 1) {
			// Half a turn makes the upper chain a lower one.
			for (HalfPlane& h : chain.planes) h = {-h.a, -h.b, h.c};
			for (Point& p : chain.points) p = {-p.x, -p.y, p.number};
			std::reverse(chain.points.begin(), chain.points.end());
		}
		// By x, the arcs that no other contains come in order. So each ends where this sweep has got to.
		vector<int> ends(n);
		for (int i = 0, end = 0; i < n; ends[i++] = end) {
			while (end < size[side] && chain.planes[end].holds(chain.points[i])) ++end;
		}
		const vector<int> inner = chain.runs_before(ends);
		const vector<int> first = chain.runs_from(vector<int>(n, 0));
		const vector<int> last = chain.runs_before(vector<int>(n, size[side]));
		head[side] = tail[side] = vector<int>(n + 1);
		for (int i = 0; i < n; ++i) {
			const int number = chain.points[i].number;
			add(seam[side] + ends[i] - inner[i], inner[i], number);
			head[side][number] = first[i];
			tail[side][number] = last[i];
		}
	}
	for (const int side : {0, 1}) {
		for (int number = 1, other = 1 - side; number <= n; ++number) {
			// An arc across a seam may run through a whole chain, and on into the other.
			int ahead = head[side][number], behind = tail[other][number];
			if (ahead == size[side]) ahead += head[other][number];
			if (behind == size[other]) behind += tail[side][number];
			add(seam[side] - behind, behind + ahead, number);
		}
	}
	// An arc also covers the rest of itself from each later place. It may wrap, so go around twice.
	for (int place = 0; place < 2 * m; ++place) {
		const int length = reach[place % m].first, number = reach[place % m].second;
		add(place + 1, length - 1, number);
	}
	return reach;
}

// Empty if some place has no arc. In any cover, the arc over the place of shortest reach d ends within d
// places. Those are d starts, and a greedy walk from each takes at most m / d + 1 steps.
vector<int> shortest_cover(const vector<Reach>& reach) {
	const int m = int(reach.size());
	const int tightest = int(std::min_element(reach.begin(), reach.end()) - reach.begin());
	vector<int> best;
	for (int start = tightest + 1; start <= tightest + reach[tightest].first; ++start) {
		vector<int> chosen;
		for (int place = start; place < start + m; place += reach[place % m].first) {
			chosen.push_back(reach[place % m].second);
		}
		if (best.empty() || chosen.size() < best.size()) best = chosen;
	}
	return best;
}

int main() {
	std::ios::sync_with_stdio(false);
	int n, m;
	std::cin >> n >> m;
	vector<Point> points(n);
	vector<HalfPlane> planes(m);
	for (int i = 0; i < n; ++i) {
		std::cin >> points[i].x >> points[i].y;
		points[i].number = i + 1;
	}
	for (HalfPlane& h : planes) std::cin >> h.a >> h.b >> h.c;

	sort_around_circle(planes);
	const vector<int> chosen = shortest_cover(longest_arcs(points, planes));
	if (chosen.empty()) {
		std::cout << "-1\n";
		return 0;
	}
	std::cout << chosen.size();
	for (std::size_t i = 0; i < chosen.size(); ++i) std::cout << (i == 0 ? '\n' : ' ') << chosen[i];
	std::cout << '\n';
}
