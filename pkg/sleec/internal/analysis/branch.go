package analysis

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"fuzzysleec/pkg/sleec/internal/bounded"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// findUnreachable reports the branches that no values lead to.
func (a *analyst) findUnreachable() {
	silent := map[*eval.Rule]bool{}
	for _, c := range a.program.Chains {
		if c.After == nil {
			silent[c.Rule] = a.reportSilent(c.Rule)
		}
		for _, b := range c.All[:c.Fallback.Place] {
			if silent[c.Rule] || b.Condition == nil && len(b.Actions) == 0 || !a.afford(b.Place) {
				continue
			}
			s := site{Branch: b}
			values, certain := a.solve(s.goals(), nil)
			if values == nil && certain {
				a.reportDead(s)
			}
		}
	}
}

// reportSilent reports a rule whose trigger has a condition that cannot hold.
func (a *analyst) reportSilent(r *eval.Rule) bool {
	if r.Chain.Guard == nil {
		return false
	}
	values, certain := a.solve([]bounded.Goal{holds(r.Chain.Guard)}, nil)
	if values != nil || !certain {
		return false
	}
	trace := []bounded.Line{{Time: min(r.Held, longestTrace)}}
	if !r.OnCondition() {
		trace = a.stage(leadIn(r, moment{event: r.Trigger.Text}), nil)
	}
	a.report("unreachable", r.At, []string{r.Text}, trace,
		fmt.Sprintf("all of %s is unreachable: the condition on its trigger, %s, is never true", r.Text,
			syntax.PrintExpr(r.Chain.Guard.Source)),
		"mend the condition, or remove the rule")
	return true
}

// reportDead shows the branch's own condition holding, if it can, and another branch taken.
func (a *analyst) reportDead(s site) {
	given := a.timing(s, 1)
	way := a.approach(s, given)
	if way == nil {
		return
	}
	why, fix := "another branch always takes its place", "reorder or narrow the conditions, or remove it"
	goals := s.ownGoals()
	values, _ := a.solve(goals, nil)
	if values == nil && s.Condition != nil {
		why, fix = "its condition is never true there", "mend the condition, or remove it"
		goals = goals[:len(goals)-1]
	}
	way[len(way)-1].goals = goals
	trace := way.runOut(a.stage(way, given))
	if trace != nil && !s.takenIn(a.play(a.program, trace), way.end()) {
		a.report("unreachable", s.position(), []string{s.Rule.Text}, trace,
			fmt.Sprintf("in %s, %s is unreachable with the measures known: %s", s.Rule.Text, s.describe(), why), fix)
	}
}

// takenIn reports whether some of the steps come from the site's branch at a time.
func (s site) takenIn(steps []machine.Step, at time.Duration) bool {
	return slices.ContainsFunc(s.Actions, func(act *eval.Action) bool {
		return siteOf(act).shows(steps, at, machine.Issued, machine.Forbidden, machine.Clash)
	})
}

// runOut lets a trace reach the script's last moment, if that is a deadline.
func (s script) runOut(trace []bounded.Line) []bounded.Line {
	if s[len(s)-1].event != "" {
		return trace
	}
	return past(trace, s.end())
}

func (s site) describe() string {
	if s.Condition == nil {
		return "the response " + shallowResult(s.Branch)
	}
	return "the branch IF " + syntax.PrintExpr(s.Condition.Source) + " THEN " + shallowResult(s.Branch)
}

// shallowResult writes a branch's actions without their OTHERWISE, in a fixed order.
func shallowResult(b *eval.Branch) string {
	var bare []*syntax.Action
	for _, act := range b.Source.Actions {
		copied := *act
		copied.Otherwise = nil
		bare = append(bare, &copied)
	}
	return cmp.Or(syntax.ResultKey(bare), "NOTHING")
}

// findUnknownHazards reports a branch that issues an event only because a condition above it is unknown.
// It is no hazard if the rule's WHEN UNKNOWN would issue that event too.
func (a *analyst) findUnknownHazards() {
	for _, c := range a.program.Chains {
		if c.Stops {
			continue
		}
		for i, b := range c.Branches {
			bold := slices.IndexFunc(b.Actions, func(act *eval.Action) bool {
				return !act.Forbidden && !slices.ContainsFunc(c.Fallback.Actions, func(safe *eval.Action) bool {
					return safe.Event.Index == act.Event.Index && !safe.Forbidden
				})
			})
			for _, above := range c.Branches[:i] {
				if !a.afford(1) || bold < 0 ||
					above.Result != b.Result && a.tryHazard(siteOf(b.Actions[bold]), site{Branch: above}) {
					break
				}
			}
		}
	}
}

// tryHazard finds values for which the branch above wins, and then loses some that only it needs.
func (a *analyst) tryHazard(s, above site) bool {
	given := a.timing(s, 1)
	values, _ := a.solve(append(above.goals(), s.ownGoals()...), given)
	way := a.approach(s, given)
	if values == nil || way == nil {
		return false
	}
	way[len(way)-1].goals = nil
	a.fill(values, way)
	var losses [][]*syntax.Measure
	var together []*syntax.Measure
	above.Condition.Source.EachMeasure(func(m *syntax.Measure) {
		if a.afford(len(together)) && !slices.Contains(together, m) {
			losses, together = append(losses, []*syntax.Measure{m}), append(together, m)
		}
	})
	needed := map[*syntax.Measure]bool{}
	s.Condition.Source.EachMeasure(func(m *syntax.Measure) { needed[m] = true })
	for _, lost := range append(losses, slices.DeleteFunc(together, func(m *syntax.Measure) bool {
		return needed[m]
	})) {
		if !a.afford(len(values)) {
			break
		}
		trace, names := a.losing(way, values, lost, given)
		start := a.window(s.action, way.end(), values).From
		if start > way.end() {
			trace = past(trace, start)
		}
		if len(lost) > 0 && s.shows(a.play(a.program, trace), start, machine.Issued, machine.Clash) {
			a.report("unknown", s.position(), []string{s.Rule.Text}, trace,
				fmt.Sprintf("with %s unknown, %s passes over IF %s and issues %s, though that condition may be true",
					strings.Join(names, " and "), s.Rule.Text, syntax.PrintExpr(above.Condition.Source),
					s.action.Event.Text),
				"add WHEN UNKNOWN STOP, or repeat the opposite of that condition here")
			return true
		}
	}
	return false
}

// losing stages a script whose last moment has the values, but for those that are lost.
func (a *analyst) losing(way script, values valuation, lost []*syntax.Measure, given valuation) ([]bounded.Line,
	[]string) {
	var trace []bounded.Line
	var names []string
	values = maps.Clone(values)
	for _, m := range lost {
		values[m.Index], names = math.NaN(), append(names, m.Text)
	}
	if len(way) > 1 {
		trace = a.stage(way[:len(way)-1], given)
		if trace == nil {
			return nil, nil
		}
	}
	last := way[len(way)-1]
	trace = a.setting(trace, last.at, values)
	if last.event != "" {
		trace = append(trace, bounded.Line{Time: last.at, Event: last.event})
	}
	return way.runOut(trace), names
}
