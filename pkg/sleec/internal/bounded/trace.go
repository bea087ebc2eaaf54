package bounded

import (
	"maps"
	"math"
	"slices"
	"time"

	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/sat"
)

// Trace returns the witness of an answer that something is possible. It starts at time zero, and ends when all that
// the rules and the question demand is past.
func (a Answer) Trace() []Line {
	w := a.world
	trace, zero := w.trace()
	end := zero
	for _, r := range w.responses {
		if w.model.Holds(r.reached) && r.Until <= 2*origin {
			end = max(end, r.Until)
		}
	}
	return append(trace, Line{Time: max(end-zero, trace[len(trace)-1].Time) + time.Second})
}

// trace reads the model, less the events that it can do without. It also returns the instant that is its time zero.
func (w *world) trace() (trace []Line, zero time.Duration) {
	before := w.Work
	w.minimise()
	w.Spent += w.Work - before

	reads := map[time.Duration][]*eval.Expr{}
	for _, r := range w.readings {
		if w.model.Holds(r.reached) {
			reads[r.at] = append(reads[r.at], r.of...)
		}
	}
	events := map[time.Duration][]int{}
	for _, s := range w.slots {
		if w.model.Holds(w.events[s]) {
			events[s.at] = append(events[s.at], s.index)
			reads[s.at] = append(reads[s.at], nil) // The instant is in the trace, even if it reads nothing.
		}
	}
	times, current := slices.Sorted(maps.Keys(reads)), map[int]float64{}
	zero = times[0]
	for _, t := range times {
		set := w.changes(current, reads[t], t)
		if len(set) > 0 {
			trace = append(trace, Line{Time: w.timeToSet(t) - zero, Set: set})
		}
		for _, event := range w.inOrder(events[t], t) {
			line := Line{Time: t - zero, Event: w.program.File.Events[event].Text}
			trace = append(trace, slices.Repeat([]Line{line}, w.repeats(event, t))...)
		}
	}
	return trace, zero
}

func (w *world) minimise() {
	var inputs []sat.Lit
	for _, s := range w.slots { // A cause comes before its effects, which can go once it has.
		inputs = append(inputs, w.events[s])
	}
	for _, v := range w.valueList {
		if v.unknown != sat.False {
			inputs = append(inputs, v.unknown)
		}
	}
	w.model.Minimise(inputs, w.required)
}

// changes returns the measures of some expressions, and those of the relations, that must change at an instant.
func (w *world) changes(current map[int]float64, reads []*eval.Expr, t time.Duration) map[int]float64 {
	for _, r := range w.relations {
		reads = append(reads, r.left, r.right, r.stopGuard)
	}
	set, seen := map[int]float64{}, map[int]bool{}
	eachMeasure(reads, func(measure int) {
		v := w.values[slot{measure, t}]
		if v == nil || seen[measure] {
			return
		}
		seen[measure] = true
		old, wasSet := current[measure]
		x := w.read(v, old)
		if math.IsNaN(x) && wasSet {
			set[measure] = x
			delete(current, measure)
		} else if !math.IsNaN(x) && (!wasSet || x != old) {
			set[measure], current[measure] = x, x
		}
	})
	return set
}

// timeToSet returns when to set the measures of an instant. A rule with FOR is decided as time reaches the instant,
// which is before a line can set them there.
func (w *world) timeToSet(t time.Duration) time.Duration {
	if slices.ContainsFunc(w.starts, func(s start) bool { return s.at == t && s.rule.Held > 0 }) {
		return t - max(w.Tick/2, 1)
	}
	return t
}

// repeats returns how often an event comes at an instant: once, unless it is to start a rule with TIMES.
func (w *world) repeats(event int, t time.Duration) int {
	times := 1
	for _, s := range w.starts {
		if s.at == t && s.rule.Trigger.Index == event {
			times = max(times, s.rule.Times)
		}
	}
	return times
}

// inOrder puts each event of an instant after those whose responses it answers, as a machine needs.
func (w *world) inOrder(events []int, t time.Duration) (ordered []int) {
	causes := map[int][]int{}
	for _, r := range w.responses {
		if r.decided == t && w.open(r).From == t && w.model.Holds(r.reached) && slices.Contains(events, r.cause) {
			causes[r.action.Event.Index] = append(causes[r.action.Event.Index], r.cause)
		}
	}
	seen := map[int]bool{}
	var place func(event int)
	place = func(event int) {
		if seen[event] {
			return
		}
		seen[event] = true
		for _, cause := range causes[event] {
			place(cause)
		}
		ordered = append(ordered, event)
	}
	if w.first.at == t && slices.Contains(events, w.first.index) {
		place(w.first.index)
	}
	for _, event := range events {
		place(event)
	}
	return ordered
}
