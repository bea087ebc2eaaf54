package analysis

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"fuzzysleec/pkg/sleec/internal/bounded"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// A moment is a time at which a chain is decided, with the goals for the measures then, and the event to report, if
// any.
type moment struct {
	at    time.Duration
	goals []bounded.Goal
	event string
	blind bool // It needs measures to stay unknown.
}

// A script is the moments that lead to something. Those of one time are in the order that they happen.
type script []moment

// approach returns the moments that lead from a trigger at time zero to the site, the last of which takes its branch.
// On the way, each obligation is missed, and each prohibition is violated at its start. It is nil if that takes for
// ever.
func (a *analyst) approach(s site, given valuation) script {
	last := moment{goals: s.goals(), event: s.Rule.Trigger.Text, blind: s.IsFallback()}
	a.spent += overhead + len(last.goals)
	if s.After == nil {
		return leadIn(s.Rule, last)
	}
	before := a.approach(siteOf(s.After), given)
	if before == nil {
		return nil
	}
	w := a.window(s.After, before.end(), given)
	last.at, last.event = w.Until, ""
	if s.After.Forbidden {
		last.at, last.event = w.From, s.After.Event.Text
	}
	if last.at > longestTrace {
		return nil
	}
	return append(before, last)
}

// leadIn returns the moments that start a rule, up to the one at which it is decided.
func leadIn(r *eval.Rule, decided moment) script {
	if !r.OnCondition() {
		return append(slices.Repeat(script{{event: decided.event}}, max(r.Times-1, 0)), decided)
	}
	if r.Held > longestTrace {
		return nil
	}
	decided.at = r.Held
	return script{{goals: []bounded.Goal{holds(r.Chain.Guard)}}, decided}
}

// longestTrace keeps the sums of times in range.
const longestTrace = 4 * bounded.Longest

func (s script) end() time.Duration { return s[len(s)-1].at }

// window returns that of an action chosen at a time, as a machine would set it.
func (a *analyst) window(act *eval.Action, at time.Duration, given valuation) (w eval.Window) {
	a.under(given, func() { w, _ = a.scratch.Window(act, at) })
	return w
}

// timers returns the measures that the time limits on the way to a site read, and those of its own action.
func (s site) timers() []*syntax.Measure {
	var read []*syntax.Measure
	for act := cmp.Or(s.action, s.After); act != nil; act = act.Branch.After {
		for _, amount := range act.Amounts() {
			amount.Source.EachMeasure(func(m *syntax.Measure) { read = append(read, m) })
		}
	}
	return read
}

// timing gives each of a site's timers the preferred value, unless the site's own goals need another.
func (a *analyst) timing(s site, preferred float64) valuation {
	given := valuation{}
	for _, m := range s.timers() {
		given[m.Index] = preferred
	}
	if len(given) == 0 {
		return given
	}
	found, _ := a.solve(s.goals(), given)
	if found == nil {
		needed, _ := a.solve(s.goals(), nil)
		maps.DeleteFunc(needed, func(i int, _ float64) bool { _, timer := given[i]; return !timer })
		maps.Copy(given, needed)
	}
	return given
}

// stage turns a script into a trace, or nil. Measures keep one value throughout if they can, and
// otherwise change only as time passes.
func (a *analyst) stage(s script, given valuation) []bounded.Line {
	if s == nil {
		return nil
	}
	s = slices.Clone(s)
	slices.SortStableFunc(s, func(x, y moment) int { return cmp.Compare(x.at, y.at) })
	steady, _ := a.solve(s.goals(), given)
	var trace []bounded.Line
	for i, m := range s {
		if i == 0 || steady == nil && m.at > s[i-1].at {
			values := steady
			if values == nil {
				values, _ = a.solve(s.only(m.at).goals(), given)
				if values == nil {
					return nil
				}
			}
			if i == 0 && !slices.ContainsFunc(s, func(m moment) bool { return m.blind }) {
				a.fill(values, s)
			}
			trace = a.setting(trace, m.at, values)
		}
		if m.event != "" {
			trace = append(trace, bounded.Line{Time: m.at, Event: m.event})
		}
	}
	return trace
}

func (s script) only(at time.Duration) script {
	return slices.DeleteFunc(slices.Clone(s), func(m moment) bool { return m.at != at })
}

func (s script) goals() []bounded.Goal {
	var goals []bounded.Goal
	for _, m := range s {
		goals = append(goals, m.goals...)
	}
	return goals
}

// mostFilled keeps the traces of a huge file short enough to read.
const mostFilled = 100

// fill gives a value to each other measure that the script's events bring into play, so that no rule is left undecided.
func (a *analyst) fill(values valuation, s script) {
	for _, m := range s {
		if m.event == "" {
			continue
		}
		for _, r := range a.program.Triggered[a.program.EventIndex[m.event]] {
			r.Source.EachExpr(func(e *syntax.Expr) {
				a.spent++
				if e.Op == syntax.OpMeasure && len(values) < mostFilled {
					values[e.Measure.Index] += 0 // Adds the key.
				}
			})
		}
	}
}

// setting adds a line that sets the values, if there are any.
func (a *analyst) setting(trace []bounded.Line, at time.Duration, values valuation) []bounded.Line {
	if len(values) == 0 {
		return trace
	}
	return append(trace, bounded.Line{Time: at, Set: maps.Clone(values)})
}

// past lets time run on beyond a deadline, so that the trace shows what falls due then.
func past(trace []bounded.Line, deadline time.Duration) []bounded.Line {
	if len(trace) == 0 || deadline > longestTrace || deadline < trace[len(trace)-1].Time {
		return trace
	}
	return append(trace, bounded.Line{Time: deadline + time.Second})
}

// play returns the steps that a new machine takes on a trace.
func (a *analyst) play(p *eval.Program, trace []bounded.Line) []machine.Step {
	if trace == nil || !a.afford(overhead+len(p.File.Events)+len(p.File.Measures)+len(p.Rules)) {
		return nil
	}
	m := machine.New(p, machine.Options{})
	var steps []machine.Step
	for _, line := range trace {
		m.Advance(line.Time)
		steps = append(steps, m.Steps...)
		for measure, value := range line.Set {
			m.Set(measure, value)
		}
		if line.Event != "" {
			m.Event(line.Time, p.EventIndex[line.Event])
			steps = append(steps, m.Steps...)
		}
		a.spent += len(line.Set)
	}
	a.spent += overhead * (len(steps) + len(trace))
	return steps
}

// shows reports whether the steps include one of a kind about the site's action, at a time.
func (s site) shows(steps []machine.Step, at time.Duration, kinds ...machine.Kind) bool {
	return slices.ContainsFunc(steps, func(step machine.Step) bool {
		return step.Time == at && step.Action == s.action && slices.Contains(kinds, step.Kind)
	})
}

// valuesAt returns the values that a trace has set by the end of an instant.
func valuesAt(trace []bounded.Line, t time.Duration) valuation {
	values := valuation{}
	for _, line := range trace {
		if line.Time <= t {
			maps.Copy(values, line.Set)
		}
	}
	return values
}
