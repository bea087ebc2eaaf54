package analysis

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"fuzzysleec/pkg/sleec/internal/bounded"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// mostHelpers bounds the prohibitions whose triggers are tried, to cover a window together with another.
const mostHelpers = 8

// findConflicts reports, for each two rules and an event, one way in which the second blocks the first.
func (a *analyst) findConflicts() {
	bans := make([][]*eval.Action, len(a.program.File.Events))
	for _, act := range a.program.Actions {
		if act.Forbidden {
			bans[act.Event.Index] = append(bans[act.Event.Index], act)
		}
	}
	reported := map[[3]int]bool{}
	key := func(duty, ban *eval.Action) [3]int {
		return [3]int{duty.Branch.Rule.Index, ban.Branch.Rule.Index, duty.Event.Index}
	}
	for _, whole := range []bool{true, false} { // The plainest way comes first.
		for _, duty := range a.program.Actions {
			if duty.Forbidden {
				continue
			}
			rivals := bans[duty.Event.Index]
			for _, ban := range rivals {
				if !a.afford(1) {
					return
				}
				if reported[key(duty, ban)] {
					continue
				}
				for _, p := range a.tryPair(duty, ban, rivals[:min(len(rivals), mostHelpers)], whole) {
					reported[key(duty, p.Action)] = true
				}
			}
		}
	}
}

// tryPair reports a conflict if it finds one, and returns its prohibitions. It tries either the timings in which the
// prohibition covers the whole window by itself, or the others.
func (a *analyst) tryPair(duty, ban *eval.Action, helpers []*eval.Action, whole bool) []bounded.Placed {
	duties, dutyDoubt := a.search.Placings(duty)
	bans, banDoubt := a.search.Placings(ban)
	doubts := []string{dutyDoubt, banDoubt}
	for _, owed := range duties {
		for _, banned := range a.shifts(owed, bans) {
			if !mayBlock(owed, banned, whole) || !a.afford(1) {
				continue
			}
			found, answer := a.search.Blocked(owed, banned, helpers)
			if found != nil && a.confirmConflict(found) {
				return found.Bans
			}
			doubts = append(doubts, answer.Doubts...)
			if found != nil && a.afford(0) {
				doubts = append(doubts, "some conflicts that the solver found did not show on the machine")
			}
		}
	}
	a.skip(doubts...)
	return nil
}

// shifts places a prohibition at the times worth trying: triggered together with the obligation, starting with it,
// starting just before it so that measures can change between them, ending with it, and starting at its deadline.
func (a *analyst) shifts(duty bounded.Placed, bans []bounded.Placed) (list []bounded.Placed) {
	for _, ban := range bans {
		together := duty.From - ban.From
		shifts := []time.Duration{0, together, together - time.Second, together - a.search.Tick}
		if duty.Until != eval.Never {
			if ban.Until != eval.Never {
				shifts = append(shifts, duty.Until-ban.Until)
			}
			shifts = append(shifts, duty.From+a.search.Tick-ban.From, duty.Until-ban.From)
		}
		for i, by := range shifts {
			if !slices.Contains(shifts[:i], by) {
				list = append(list, ban.Shifted(by))
			}
		}
	}
	return list
}

// mayBlock reports whether a timing is one to ask about. A rule that says what follows a failure has provided for a
// clash, so it is in conflict only where the obligation never has a chance.
func mayBlock(duty, ban bounded.Placed, whole bool) bool {
	left := bounded.Remainder(duty, ban)
	alone := left == duty.Window && ban.Covers(left)
	// A prohibition that follows a miss at the obligation's deadline starts only once that has closed.
	together := followsMiss(duty) && duty.Decided == ban.Decided
	if alone != whole || followsMiss(ban) && ban.Decided == duty.Until && !together {
		return false
	}
	provided := duty.Action.Otherwise != nil || ban.Action.Otherwise != nil
	overlaps := left.From <= left.Until && ban.From <= left.Until && left.From <= ban.Until
	return overlaps && (left == duty.Window || !provided)
}

func followsMiss(p bounded.Placed) bool {
	after := p.Action.Branch.After
	return after != nil && !after.Forbidden
}

// confirmConflict reports the conflict if a machine shows the prohibitions, the clash and the miss.
func (a *analyst) confirmConflict(found *bounded.Blocking) bool {
	duty, trace := found.Duty, found.Trace
	last := duty.Until
	if last == eval.Never {
		last = max(duty.From, found.Bans[len(found.Bans)-1].From)
	}
	trace = past(trace, last)
	steps := a.play(a.program, trace)
	shows := func(kind machine.Kind, p bounded.Placed) bool {
		return slices.ContainsFunc(steps, func(s machine.Step) bool {
			return s.Kind == kind && s.Action == p.Action && s.From == p.From
		})
	}
	missed := !duty.Action.Lasts() || duty.Until == eval.Never || shows(machine.Missed, duty)
	banned := !slices.ContainsFunc(found.Bans, func(p bounded.Placed) bool { return !shows(machine.Forbidden, p) })
	if !missed || !banned || !shows(machine.Clash, duty) {
		return false
	}
	a.reportConflict(found, trace)
	return true
}

func (a *analyst) reportConflict(found *bounded.Blocking, trace []bounded.Line) {
	duty, rule := found.Duty, found.Duty.Action.Branch.Rule
	var others, bans []string
	names := []string{rule.Text}
	for _, p := range found.Bans {
		r := p.Action.Branch.Rule
		names = append(names, r.Text)
		if r == rule {
			others = append(others, "itself")
		} else {
			others = append(others, r.Text)
		}
		bans = append(bans, fmt.Sprintf("%s (line %d) forbids it %s", r.Text, p.Action.Event.At.Line, during(p.Window)))
	}
	story, through := a.story(found)
	message := fmt.Sprintf("%s conflicts with %s: after %s, %s calls for %s %s, but %s",
		rule.Text, list(others), story, rule.Text, duty.Action.Event.Text, during(duty.Window), list(bans))
	switch {
	case len(bans) > 1:
		message += ", with no gap longer than " + seconds(a.search.Tick) + " s"
	case found.Bans[0].From > duty.From:
		message += ", so it is lost unless it is done before then"
	}
	if duty.Action.Otherwise != nil {
		message += ", which leaves only the OTHERWISE"
	}
	a.report("conflict", duty.Action.Event.At, eval.Distinct(append(names, through...)), trace, message,
		"say which gives way, with a condition on one of them")
}

// story tells what sets off the rules of a conflict. If one trigger calls for the other at once, it names the rules
// by which it does.
func (a *analyst) story(found *bounded.Blocking) (story string, through []string) {
	placed := append(slices.Clone(found.Bans), found.Duty)
	slices.SortStableFunc(placed, func(x, y bounded.Placed) int { return cmp.Compare(x.Started, y.Started) })
	first, last := placed[0], placed[len(placed)-1]
	if len(placed) == 2 && first.Started == last.Started {
		x, y := first.Action.Branch.Rule, last.Action.Branch.Rule
		for _, ends := range [][2]*eval.Rule{{x, y}, {y, x}} {
			route := a.route(ends[0], ends[1], found.Trace, first.Started)
			if route != nil {
				return describeTrigger(ends[0]) + ", through " + list(route), route
			}
		}
	}
	var together, later []string
	for _, p := range placed {
		trigger := describeTrigger(p.Action.Branch.Rule)
		if p.Started == first.Started {
			together = append(together, trigger)
		} else {
			later = append(later, fmt.Sprintf("%s %s s later", trigger, seconds(p.Started-first.Started)))
		}
	}
	story = list(together)
	if len(eval.Distinct(together)) > 1 {
		story += " together"
	}
	return strings.Join(append([]string{story}, eval.Distinct(later)...), ", and "), nil
}

// route returns the rules through which one rule's trigger calls for another's, with the measures of a trace at t.
func (a *analyst) route(from, to *eval.Rule, trace []bounded.Line, t time.Duration) (rules []string) {
	if from.OnCondition() {
		return nil
	}
	values := valuesAt(trace, t)
	routes := map[int][]string{from.Trigger.Index: nil}
	for queue := []int{from.Trigger.Index}; len(queue) > 0 && a.afford(len(values)); queue = queue[1:] {
		for _, link := range a.links[queue[0]] {
			event, taken := link.action.Event.Index, false
			a.under(values, func() { taken = a.scratch.Decide(link.Chain) == link.Branch })
			if _, seen := routes[event]; taken && !seen {
				routes[event], queue = append(slices.Clip(routes[queue[0]]), link.Rule.Text), append(queue, event)
			}
		}
	}
	return routes[to.Trigger.Index]
}

func describeTrigger(r *eval.Rule) string {
	switch {
	case r.OnCondition():
		return fmt.Sprintf("(%s FOR %s s)", syntax.PrintExpr(r.Source.Guard), seconds(r.Held))
	case r.Times > 1:
		return fmt.Sprintf("%s %d times", r.Trigger.Text, r.Times)
	}
	return r.Trigger.Text
}

func during(w eval.Window) string {
	switch w.Until {
	case w.From:
		return "at " + seconds(w.From) + " s"
	case eval.Never:
		return "from " + seconds(w.From) + " s on"
	}
	return "from " + seconds(w.From) + " to " + seconds(w.Until) + " s"
}

func seconds(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', -1, 64) }

// list joins words as a sentence does, each once.
func list(words []string) string {
	words = eval.Distinct(slices.Clone(words))
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
