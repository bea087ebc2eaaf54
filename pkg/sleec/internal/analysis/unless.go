package analysis

import (
	"fmt"
	"reflect"
	"slices"

	"fuzzysleec/pkg/sleec/internal/bounded"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// readings compares a rule with the same rule as the other reading of unless compiles it.
type readings struct {
	*analyst
	other       *eval.Program
	otherNested bool
}

func (a *analyst) compareReadings(other *eval.Program, otherNested bool) {
	for i, r := range a.program.Rules {
		readings{a, other, otherNested}.compare(r.Chain, other.Rules[i].Chain)
	}
}

// compare reports the first case that it finds in which two chains act differently.
func (r readings) compare(ours, theirs *eval.Chain) bool {
	if slices.EqualFunc(ours.All, theirs.All, func(x, y *eval.Branch) bool {
		return reflect.DeepEqual(x.Source, y.Source)
	}) {
		return false
	}
	results := make([]string, theirs.Fallback.Place)
	for i := range results {
		results[i] = syntax.ResultKey(theirs.All[i].Source.Actions)
	}
	for _, x := range ours.All[:ours.Fallback.Place] {
		result := syntax.ResultKey(x.Source.Actions)
		for i := range results {
			if !r.afford(1) {
				return false
			}
			if results[i] != result && r.compareBranches(site{Branch: x}, site{Branch: theirs.All[i]}) {
				return true
			}
		}
	}
	return false
}

func (r readings) compareBranches(x, y site) bool {
	values, _ := r.solve(append(x.goals(), y.goals()...), nil)
	if values == nil {
		return false
	}
	if shallowResult(x.Branch) == shallowResult(y.Branch) {
		for i, act := range x.Actions {
			twin := y.Actions[i]
			if act.Otherwise != nil && twin.Otherwise != nil && r.compare(act.Otherwise, twin.Otherwise) {
				return true
			}
		}
	}
	return r.confirm(x, y)
}

// confirm reports the difference if two machines show it.
func (r readings) confirm(x, y site) bool {
	given := r.timing(x, 1)
	way := r.approach(x, given)
	if way == nil {
		return false
	}
	way[len(way)-1].goals = append(x.goals(), y.goals()...)
	trace := way.runOut(r.stage(way, given))
	differs := func(same func(a, b machine.Step) bool) bool {
		return !slices.EqualFunc(r.conduct(r.program, trace, x.Rule), r.conduct(r.other, trace, x.Rule), same) &&
			r.afford(0)
	}
	for _, act := range slices.Concat(x.Actions, y.Actions) {
		if !differs(sameDeed) { // The difference may show only as a window opens or closes.
			trace = past(trace, r.window(act, way.end(), given).Until)
		}
	}
	if !differs(func(a, b machine.Step) bool { return sameDeed(a, b) && a.Until == b.Until }) {
		return false
	}
	last, nested := x, y
	if !r.otherNested {
		last, nested = y, x
	}
	r.report("unless", last.position(), []string{x.Rule.Text}, trace,
		fmt.Sprintf("the two readings of unless differ in %s: "+
			"the last true defeater gives %s, and the nested reading gives %s",
			x.Rule.Text, last.outcome(), nested.outcome()),
		"say which is meant, with braces or by repeating the earlier condition")
	return true
}

func (s site) outcome() string {
	text := shallowResult(s.Branch)
	if slices.ContainsFunc(s.Actions, func(act *eval.Action) bool { return act.Otherwise != nil }) {
		text += fmt.Sprintf(" with the OTHERWISE after line %d", s.position().Line)
	}
	return text
}

// conduct returns the steps of one rule on a trace.
func (a *analyst) conduct(p *eval.Program, trace []bounded.Line, r *eval.Rule) []machine.Step {
	return slices.DeleteFunc(a.play(p, trace), func(s machine.Step) bool { return s.Branch.Rule.Index != r.Index })
}

// sameDeed compares steps from the two readings of one file.
func sameDeed(a, b machine.Step) bool {
	if a.Time != b.Time || a.Kind != b.Kind || a.Action == nil || b.Action == nil {
		return a.Time == b.Time && a.Kind == b.Kind && a.Action == b.Action
	}
	return a.Action.Event.Index == b.Action.Event.Index
}
