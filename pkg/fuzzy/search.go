package fuzzy

import (
	"container/heap"
	"math"
	"slices"
)

const (
	// searchTolerance is how close a search gets to the extreme, as a share of the output's range.
	searchTolerance = 5e-4
	// searchWork bounds the boxes that a search assesses.
	searchWork = 8000
)

// span is the values from lo to hi of one unknown input.
type span struct{ lo, hi float64 }

// box is a span for each unknown input, with a limit that sign × output cannot exceed inside it.
type box struct {
	spans []span
	limit float64
}

// boxHeap has the box with the highest limit on top.
type boxHeap []box

func (h *boxHeap) Len() int           { return len(*h) }
func (h *boxHeap) Less(i, j int) bool { return (*h)[i].limit > (*h)[j].limit }
func (h *boxHeap) Swap(i, j int)      { (*h)[i], (*h)[j] = (*h)[j], (*h)[i] }

func (h *boxHeap) Push(x any) {
	if b, ok := x.(box); ok {
		*h = append(*h, b)
	}
}

func (h *boxHeap) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// search bounds sign × output from above by interval branch and bound. The boxes always cover every input that
// could beat the best one seen, so the highest limit is a true bound whenever the search stops.
type search struct {
	model   *Model
	unknown []*axis
	sign    float64
	best    float64 // the most that some input was seen to give
	work    int
	// Frames with the lowest and highest degrees in a box, and with those at one point.
	weak, strong, point []float64
}

func newSearch(m *Model, frame []float64, unknown []*axis, sign, best float64) *search {
	return &search{
		model: m, unknown: unknown, sign: sign, best: best,
		weak: slices.Clone(frame), strong: slices.Clone(frame), point: slices.Clone(frame),
	}
}

func (s *search) run() float64 {
	whole := make([]span, len(s.unknown))
	for i, a := range s.unknown {
		whole[i] = span{a.min, a.max}
	}
	s.sample(whole)
	s.enter(whole)
	limit, _ := s.assess()
	boxes := boxHeap{{whole, limit}}
	tolerance := searchTolerance * (s.model.spec.Output.Max - s.model.spec.Output.Min)
	for boxes[0].limit > s.best+tolerance && s.work < searchWork {
		s.sample(boxes[0].spans)
		halves, ok := s.branch(boxes[0].spans)
		if !ok {
			break
		}
		boxes[0] = halves[0]
		heap.Fix(&boxes, 0)
		heap.Push(&boxes, halves[1])
	}
	return max(boxes[0].limit, s.best)
}

// sample tries the centre of a box.
func (s *search) sample(spans []span) {
	for i, a := range s.unknown {
		a.fuzzify((spans[i].lo+spans[i].hi)/2, a.columns(s.point))
	}
	s.best = max(s.best, s.sign*s.model.conclude(s.point))
}

// branch halves a box along the input that leaves the least doubt. It fails if no degree varies in the box.
func (s *search) branch(spans []span) (halves [2]box, ok bool) {
	s.enter(spans)
	chosen, least := -1, math.Inf(1)
	var parts [2]span
	for i, a := range s.unknown {
		if slices.Equal(a.columns(s.weak), a.columns(s.strong)) {
			continue
		}
		split := a.split(spans[i])
		var limits, doubts [2]float64
		for half, part := range split {
			s.narrow(a, part)
			limits[half], doubts[half] = s.assess()
		}
		s.narrow(a, spans[i])
		if doubt := doubts[0] + doubts[1]; doubt < least {
			chosen, least, parts = i, doubt, split
			halves[0].limit, halves[1].limit = limits[0], limits[1]
		}
	}
	if chosen < 0 {
		return halves, false
	}
	for half := range halves {
		halves[half].spans = slices.Clone(spans)
		halves[half].spans[chosen] = parts[half]
	}
	return halves, true
}

// split divides a span at its middle cut, or else at its centre.
func (a *axis) split(s span) [2]span {
	middle := (s.lo + s.hi) / 2
	if from, to := a.cutsInside(s); from < to {
		middle = a.cuts[(from+to)/2]
	}
	if middle == s.lo || middle == s.hi { // neighbouring floats, as at a jump
		return [2]span{{s.lo, s.lo}, {s.hi, s.hi}}
	}
	return [2]span{{s.lo, middle}, {middle, s.hi}}
}

// cutsInside returns the indices of the cuts strictly inside a span.
func (a *axis) cutsInside(s span) (from, to int) {
	from, onCut := slices.BinarySearch(a.cuts, s.lo)
	if onCut {
		from++
	}
	to, _ = slices.BinarySearch(a.cuts, s.hi)
	return from, max(from, to)
}

func (s *search) enter(spans []span) {
	for i, a := range s.unknown {
		s.narrow(a, spans[i])
	}
}

// narrow sets an input's weak and strong degrees to their extremes over a span, which lie at its ends or on cuts.
func (s *search) narrow(a *axis, part span) {
	weak, strong := a.columns(s.weak), a.columns(s.strong)
	a.fuzzify(part.lo, weak)
	a.fuzzify(part.hi, strong)
	from, to := a.cutsInside(part)
	for i := range weak {
		lo, hi := min(weak[i], strong[i]), max(weak[i], strong[i])
		for _, degrees := range a.atCuts[from:to] {
			lo, hi = min(lo, degrees[i]), max(hi, degrees[i])
		}
		weak[i], strong[i] = lo, hi
	}
}

// assess returns the limit for the weak and strong degrees, and a measure of how loose it may be.
func (s *search) assess() (limit, doubt float64) {
	s.work++
	m := s.model
	weak, strong := m.activate(s.weak), m.activate(s.strong)
	if m.outline != nil {
		limit = m.outline.limit(s.sign, weak, strong, s.best)
	} else {
		limit = m.singletons.limit(s.sign, weak, strong)
	}
	for i := range weak {
		doubt += strong[i] - weak[i]
	}
	return limit, doubt
}
