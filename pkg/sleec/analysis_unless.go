package sleec

import (
	"fmt"
	"slices"
)

// readings compares a rule with the same rule as the other reading of unless compiles it.
type readings struct {
	*analyst
	other       *Program
	otherNested bool
}

func (a *analyst) compareReadings(other *Program, otherNested bool) {
	for i, r := range a.program.file.rules {
		twin := other.file.rules[i]
		readings{a, other, otherNested}.compare(branchesOf(r, &r.chain, nil), branchesOf(twin, &twin.chain, nil))
	}
}

// compare reports the first case that it finds in which two chains act differently.
func (r readings) compare(ours, theirs []*site) bool {
	if slices.EqualFunc(ours, theirs, func(x, y *site) bool {
		return x.branch.label == y.branch.label && resultOf(x.branch) == resultOf(y.branch)
	}) {
		return false
	}
	results := make([]string, len(theirs)-1)
	for i := range results {
		results[i] = resultOf(theirs[i].branch)
	}
	for _, x := range ours[:len(ours)-1] {
		result := resultOf(x.branch)
		for i := range results {
			if !r.afford(1) {
				return false
			}
			if results[i] != result && r.compareBranches(x, theirs[i]) {
				return true
			}
		}
	}
	return false
}

func (r readings) compareBranches(x, y *site) bool {
	if values, _ := r.solve(append(x.goals(), y.goals()...), nil); values == nil {
		return false
	}
	if shallowResult(x.branch) == shallowResult(y.branch) {
		for i, act := range x.branch.actions {
			if twin := y.branch.actions[i]; act.otherwise != nil && twin.otherwise != nil &&
				r.compare(branchesOf(x.rule, act.otherwise, x.with(act)), branchesOf(y.rule, twin.otherwise, y.with(twin))) {
				return true
			}
		}
	}
	return r.confirm(x, y)
}

// confirm reports the difference if two machines show it.
func (r readings) confirm(x, y *site) bool {
	given := r.timing(x, 1)
	way := r.approach(x, given)
	if way == nil {
		return false
	}
	way[len(way)-1].goals = append(x.goals(), y.goals()...)
	trace := way.runOut(r.stage(way, given))
	differs := func(same func(a, b Step) bool) bool {
		return !slices.EqualFunc(r.conduct(r.program, trace, x.rule), r.conduct(r.other, trace, x.rule), same) && r.afford(0)
	}
	for _, act := range slices.Concat(x.branch.actions, y.branch.actions) {
		if !differs(sameDeed) { // The difference may show only as a window opens or closes.
			trace = past(trace, r.window(act, way.end(), given).until)
		}
	}
	if !differs(func(a, b Step) bool { return sameDeed(a, b) && a.Deadline == b.Deadline }) {
		return false
	}
	last, nested := x, y
	if !r.otherNested {
		last, nested = y, x
	}
	r.report(FindingUnless, last.position(), []string{x.rule.text}, trace,
		fmt.Sprintf("the two readings of unless differ in %s: the last true defeater gives %s, and the nested reading gives %s",
			x.rule.text, last.outcome(), nested.outcome()),
		"say which is meant, with braces or by repeating the earlier condition")
	return true
}

func (s *site) outcome() string {
	text := shallowResult(s.branch)
	if slices.ContainsFunc(s.branch.actions, func(act *action) bool { return act.otherwise != nil }) {
		text += fmt.Sprintf(" with the OTHERWISE after line %d", s.position().Line)
	}
	return text
}

// conduct returns the steps of one rule on a trace.
func (a *analyst) conduct(p *Program, trace []TraceLine, r *rule) []Step {
	return slices.DeleteFunc(a.play(p, trace), func(s Step) bool { return s.Rule != r.text })
}

func sameDeed(a, b Step) bool { return a.Time == b.Time && a.Kind == b.Kind && a.Event == b.Event }
