package curtain

import (
	"slices"

	"fuzzysleec/pkg/sleec"
)

// verdict is what the rules say about opening the curtains now.
type verdict struct {
	action Action
	rule   string
	// calls holds what the rules call for besides: AlertCarer, ReportMissingVitals, or both.
	calls []string
	// forPrivacy marks a refusal that a dressed resident would not have had.
	forPrivacy bool
	// forbiddenBy is the rule whose prohibition keeps the curtains shut, if there is one.
	forbiddenBy string
}

// judge applies the rules to the measures as they were last given. A live prohibition beats them all.
func (g *Gate) judge() verdict {
	v := g.decide()
	v.calls = slices.DeleteFunc(v.calls, func(event string) bool {
		_, forbidden := g.machine.Forbidden(event)
		return forbidden
	})
	if rule, forbidden := g.machine.Forbidden(eventOpen); forbidden {
		v.action, v.rule, v.forbiddenBy = Refuse, rule+": NOT "+eventOpen, rule
		return v
	}
	if dressed, declared := g.values[wordDressed]; declared && v.action == Refuse {
		g.values[wordDressed] = sleec.Bool(true)
		v.forPrivacy = g.decide().action == Open
		g.values[wordDressed] = dressed
	}
	return v
}

// decide opens only if some rule says so and none refuses.
func (g *Gate) decide() verdict {
	v := verdict{action: Refuse, rule: "no branch opens"}
	outcomes, err := g.norm.program.Decide(eventOpenRequest, g.values)
	if err != nil {
		v.rule = err.Error()
		return v
	}
	calling := func(event string) int {
		return slices.IndexFunc(outcomes, func(o sleec.Outcome) bool { return slices.Contains(o.Actions, event) })
	}
	if i := calling(eventRefuse); i >= 0 {
		v.rule = outcomes[i].Rule + ": " + outcomes[i].Branch
	} else if i := calling(eventOpen); i >= 0 {
		v.action, v.rule = Open, outcomes[i].Rule+": "+outcomes[i].Branch
	}
	for _, event := range []string{eventAlert, eventMissingVitals} {
		if calling(event) >= 0 {
			v.calls = append(v.calls, event)
		}
	}
	return v
}
