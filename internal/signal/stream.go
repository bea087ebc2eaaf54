package signal

import (
	"math"
	"time"

	"fuzzysleec/internal/norm/dressing"
)

// This file looks twice. Of a stream's last three samples, the one that counts is the nearest to the one that counted
// before. So it moves only when three in a row agree that it should, and one or two odd samples never count, however
// often they come. A lone sample, as from a cuff, is no stream and counts at once.

const (
	// window is how many samples in a row confirm a change.
	window = 3
	// streamGap is the longest pause between two samples of one stream.
	streamGap = 6 * time.Second
	// history is how many samples are kept, and oddFor is how long one that was passed over stays in the evidence.
	history = 8
	oddFor  = 10 * time.Second
	// unusable is the level of a sample with a fault: as far from every number as can be.
	unusable = -math.MaxFloat64
)

// View is a way to choose the sample that counts.
type View uint8

// The views. All but Usual are for weighing a request.
const (
	// Usual has the confirmed sample of a noisy signal whose stream is well under way, and otherwise the latest.
	Usual View = iota
	// Careful has the confirmed sample of every signal, except that less clothing counts at once.
	Careful
	// Latest has the latest sample.
	Latest
)

type entry struct {
	arrived, taken time.Time
	value          Number
	level          float64
	garments       []dressing.Garment
	fault          *Fault
	// fit is false for a fault, and for a sample that was stale when it came.
	fit bool
}

func (e *entry) age(now time.Time) Number { return Number(max(0, now.Sub(e.taken).Seconds())) }

// stream holds a signal's recent samples, which it numbers from 0.
type stream struct {
	ring  [history]entry
	count int
	// first is the sample that began the present stream, and confirmed is the one that counts.
	first, confirmed int
	// asked is whether a request has come since the latest sample.
	asked bool
}

func (s *stream) at(i int) *entry { return &s.ring[uint(i)%history] }
func (s *stream) latest() *entry  { return s.at(s.count - 1) }
func (s *stream) next() *entry    { return s.at(s.count) }

// add counts the entry that the caller has filled in. A script that sends one sample for each request starts no
// stream, however fast it runs.
func (s *stream) add(soonAfter bool) {
	lone := s.count-s.first == 1 && s.asked
	if s.count == 0 || !soonAfter || lone {
		s.first, s.confirmed = s.count, s.count
	}
	s.count, s.asked = s.count+1, false
	s.confirmed = s.nearest(s.at(s.confirmed).level)
}

// nearest returns the sample of the window that is nearest to a level. Of equals it takes the latest, except that a
// sensor which has come back from a fault starts from its first good sample, as a new stream does.
func (s *stream) nearest(level float64) int {
	best, least := max(s.first, s.count-window), math.Inf(1)
	for i := best; i < s.count; i++ {
		distance := math.Abs(s.at(i).level - level)
		if distance < least || distance == least && distance < math.MaxFloat64 {
			best, least = i, distance
		}
	}
	return best
}

func (s *slot) inView(view View, now time.Time) int {
	ended := now.Sub(s.latest().arrived) > streamGap
	guarded := s.Noisy && s.count-s.first > window
	switch {
	case view == Latest || ended || view == Usual && !guarded:
		return s.count - 1
	case view == Careful && s.Kind == Garments:
		return s.nearest(0)
	default:
		return s.confirmed
	}
}

// Change is a signal's latest sample at the time of a request, which its stream had not yet borne out.
type Change struct {
	slot   *slot
	sample int
}

// Ask notes that a request has come, and returns the changes that are not yet confirmed.
func (s *Store) Ask(now time.Time) []Change {
	var changes []Change
	for _, held := range s.slots {
		held.asked = true
		if held.count > 0 && held.at(held.inView(Careful, now)).level != held.latest().level {
			changes = append(changes, Change{held, held.count - 1})
		}
	}
	return changes
}

// Open reports whether the stream has yet to say enough to confirm or contradict the change.
func (c Change) Open() bool {
	return c.slot.first <= c.sample && c.sample < c.slot.count && c.slot.count < c.sample+window
}

// Close settles an open change on the samples that have come since. It counts unless one has contradicted it.
func (c Change) Close() {
	if c.Open() {
		c.slot.first = c.sample
		c.slot.confirmed = c.slot.nearest(c.slot.at(c.slot.confirmed).level)
	}
}

// PassedOver returns the recent samples that strayed from the one that counts in a view. Those from before a change
// that has been confirmed did not stray.
func (s *Store) PassedOver(name Name, view View, now time.Time) []PassedOver {
	held := s.find(name)
	if held == nil || held.count == 0 {
		return nil
	}
	var odd []PassedOver
	level, reached := held.at(held.inView(view, now)).level, false
	for i := max(held.first, held.count-history); i < held.count; i++ {
		e := held.at(i)
		switch {
		case math.Abs(e.level-level) <= held.jitter(level):
			reached = true
		case reached && now.Sub(e.arrived) <= oddFor:
			odd = append(odd, e.passedOver(now))
		}
	}
	return odd
}

// jitter is how far a number may lie from a level and not be worth a mention.
func (s *Signal) jitter(level float64) float64 {
	switch {
	case s.Kind != Numeric || level == unusable:
		return 0
	case math.IsInf(s.Max-s.Min, 0):
		return math.Abs(level) / 20
	default:
		return (s.Max - s.Min) / 50
	}
}

func (e *entry) passedOver(now time.Time) PassedOver {
	odd := PassedOver{State: OK, Value: e.value, Age: e.age(now)}
	switch {
	case e.fault != nil:
		odd.State = e.fault.State
	case !e.fit:
		odd.State = Stale
	}
	for _, g := range e.garments {
		odd.Garments = append(odd.Garments, g.Label)
	}
	return odd
}
