package sleec

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"
)

// findUnreachable reports the branches that no values lead to.
func (a *analyst) findUnreachable() {
	silent := map[*rule]bool{}
	a.eachChain(func(branches []*site) {
		if first := branches[0]; first.after == nil {
			silent[first.rule] = a.reportSilent(first.rule)
		}
		for _, s := range branches[:len(branches)-1] {
			if silent[s.rule] || s.branch.condition == nil && len(s.branch.actions) == 0 || !a.afford(s.place) {
				continue
			}
			if values, certain := a.solve(s.goals(), nil); values == nil && certain {
				a.reportDead(s)
			}
		}
	})
}

// reportSilent reports a rule whose trigger has a condition that cannot hold.
func (a *analyst) reportSilent(r *rule) bool {
	if r.guard == nil {
		return false
	}
	if values, certain := a.solve([]goal{{r.guard, 1}}, nil); values != nil || !certain {
		return false
	}
	trace := a.stage(script{{event: r.trigger.text}}, nil)
	a.report(FindingUnreachable, r.at, []string{r.text}, trace,
		fmt.Sprintf("all of %s is unreachable: the condition on its trigger, %s, is never true", r.text, printExpr(r.guard)),
		"mend the condition, or remove the rule")
	return true
}

// reportDead shows the branch's own condition holding, if it can, and another branch taken.
func (a *analyst) reportDead(s *site) {
	given := a.timing(s, 1)
	way := a.approach(s, given)
	if way == nil {
		return
	}
	why, fix := "another branch always takes its place", "reorder or narrow the conditions, or remove it"
	goals := s.ownGoals()
	if values, _ := a.solve(goals, nil); values == nil && s.branch.condition != nil {
		why, fix = "its condition is never true there", "mend the condition, or remove it"
		goals = goals[:len(goals)-1]
	}
	way[len(way)-1].goals = goals
	if trace := way.runOut(a.stage(way, given)); trace != nil && !s.takenIn(a.play(a.program, trace), way.end()) {
		a.report(FindingUnreachable, s.position(), []string{s.rule.text}, trace,
			fmt.Sprintf("in %s, %s is unreachable with the measures known: %s", s.rule.text, s.describe(), why), fix)
	}
}

// takenIn reports whether the steps come from the site's branch at a time. It is false where they could be those of
// a twin above it.
func (s *site) takenIn(steps []Step, at time.Duration) bool {
	twin := slices.ContainsFunc(s.chain.branches[:s.place], func(b *branch) bool { return b.label == s.branch.label })
	return !twin && slices.ContainsFunc(s.branch.actions, func(act *action) bool {
		return s.with(act).shows(steps, at, Issued, Forbidden, Clash)
	})
}

// runOut lets a trace reach the script's last moment, if that is a deadline.
func (s script) runOut(trace []TraceLine) []TraceLine {
	if s[len(s)-1].event != "" {
		return trace
	}
	return past(trace, s.end())
}

func (s *site) describe() string {
	if s.branch.condition == nil {
		return "the response " + shallowResult(s.branch)
	}
	return "the branch IF " + printExpr(s.branch.condition) + " THEN " + shallowResult(s.branch)
}

// shallowResult writes a branch's actions without their OTHERWISE, in a fixed order.
func shallowResult(b *branch) string {
	var bare branch
	for _, act := range b.actions {
		copied := *act
		copied.otherwise = nil
		bare.actions = append(bare.actions, &copied)
	}
	if len(bare.actions) == 0 {
		return "NOTHING"
	}
	return resultOf(&bare)
}

// findUnknownHazards reports a branch that issues an event only because a condition above it is unknown.
// It is no hazard if the rule's WHEN UNKNOWN would issue that event too.
func (a *analyst) findUnknownHazards() {
	a.eachChain(func(branches []*site) {
		c := branches[0].chain
		if c.stops {
			return
		}
		for i, s := range branches[:len(c.branches)] {
			bold := slices.IndexFunc(s.branch.actions, func(act *action) bool {
				return !act.forbidden && !slices.ContainsFunc(c.fallback.actions, func(safe *action) bool {
					return safe.index == act.index && !safe.forbidden
				})
			})
			for _, above := range branches[:i] {
				if !a.afford(1) || bold < 0 || above.branch.result != s.branch.result && a.tryHazard(s.with(s.branch.actions[bold]), above) {
					break
				}
			}
		}
	})
}

// tryHazard finds values for which the branch above wins, and then loses some that only it needs.
func (a *analyst) tryHazard(s, above *site) bool {
	given := a.timing(s, 1)
	values, _ := a.solve(append(above.goals(), s.ownGoals()...), given)
	way := a.approach(s, given)
	if values == nil || way == nil {
		return false
	}
	way[len(way)-1].goals = nil
	a.fill(values, way)
	var losses [][]*measure
	var together []*measure
	above.branch.condition.eachMeasure(func(m *measure) {
		if a.afford(len(together)) && !slices.Contains(together, m) {
			losses, together = append(losses, []*measure{m}), append(together, m)
		}
	})
	needed := map[*measure]bool{}
	s.branch.condition.eachMeasure(func(m *measure) { needed[m] = true })
	for _, lost := range append(losses, slices.DeleteFunc(together, func(m *measure) bool { return needed[m] })) {
		if !a.afford(len(values)) {
			break
		}
		trace, names := a.losing(way, values, lost, given)
		start := a.window(s.action, way.end(), values).from
		if start > way.end() {
			trace = past(trace, start)
		}
		if len(lost) > 0 && s.shows(a.play(a.program, trace), start, Issued, Clash) {
			a.report(FindingUnknown, s.position(), []string{s.rule.text}, trace,
				fmt.Sprintf("with %s unknown, %s passes over IF %s and issues %s, though that condition may be true",
					strings.Join(names, " and "), s.rule.text, printExpr(above.branch.condition), s.action.event.text),
				"add WHEN UNKNOWN STOP, or repeat the opposite of that condition here")
			return true
		}
	}
	return false
}

// losing stages a script whose last moment has the values, but for those that are lost.
func (a *analyst) losing(way script, values valuation, lost []*measure, given valuation) (trace []TraceLine, names []string) {
	values = maps.Clone(values)
	for _, m := range lost {
		values[m.index], names = math.NaN(), append(names, m.text)
	}
	if len(way) > 1 {
		if trace = a.stage(way[:len(way)-1], given); trace == nil {
			return nil, nil
		}
	}
	last := way[len(way)-1]
	if trace = a.setting(trace, last.at, values); last.event != "" {
		trace = append(trace, TraceLine{Time: last.at, Event: last.event})
	}
	return way.runOut(trace), names
}
