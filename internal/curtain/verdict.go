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
	// unknown holds the measures for lack of which a rule that could refuse was not decided.
	unknown []string
}

// judge applies the rules to the measures as they were last given. A live prohibition beats them all.
func (g *Gate) judge() verdict {
	v := g.decide()
	v.calls = slices.DeleteFunc(v.calls, func(event string) bool {
		_, forbidden := g.machine.Forbidden(event)
		return forbidden
	})
	if v.heed(g.machine); v.forbiddenBy != "" {
		return v
	}
	if dressed, declared := g.values[wordDressed]; declared && v.action == Refuse {
		g.values[wordDressed] = sleec.Bool(true)
		v.forPrivacy = g.decide().action == Open
		g.values[wordDressed] = dressed
	}
	return v
}

// judgeUnasked is the verdict that a request would get, though none came to start the prohibitions that go with one.
func (g *Gate) judgeUnasked() verdict {
	v, trial := g.judge(), g.norm.program.NewMachine(sleec.MachineOptions{})
	for name, value := range g.values {
		_ = trial.Set(name, value) // The gate's own machine has taken each of them.
	}
	_, _ = trial.Event(0, eventOpenRequest) // Every norm declares it.
	v.heed(trial)
	return v
}

// heed refuses if the machine forbids opening.
func (v *verdict) heed(m *sleec.Machine) {
	if rule, forbidden := m.Forbidden(eventOpen); forbidden {
		v.action, v.rule, v.forbiddenBy = Refuse, rule+": NOT "+eventOpen, rule
	}
}

// keepIssued drops what the rules call for only later, as with WITHIN [a, b]. That is done when it falls due.
func (v *verdict) keepIssued(steps []sleec.Step) {
	later := func(event string) bool {
		return !slices.ContainsFunc(steps, func(s sleec.Step) bool { return s.Kind == sleec.Issued && s.Event == event })
	}
	if v.calls = slices.DeleteFunc(v.calls, later); v.action == Open && later(eventOpen) {
		v.action = Refuse
	}
}

// decide opens only if some rule says so, and none refuses or might refuse if more were known.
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
	doubting := slices.IndexFunc(outcomes, func(o sleec.Outcome) bool {
		return o.Undecided && o.Branch == "" && g.norm.canRefuse[o.Rule]
	})
	switch refusing, opening := calling(eventRefuse), calling(eventOpen); {
	case refusing >= 0:
		v.rule = outcomes[refusing].Rule + ": " + outcomes[refusing].Branch
	case doubting >= 0:
		v.rule, v.unknown = outcomes[doubting].Rule+": undecided", outcomes[doubting].Unknown
	case opening >= 0:
		v.action, v.rule = Open, outcomes[opening].Rule+": "+outcomes[opening].Branch
	}
	for _, event := range []string{eventAlert, eventMissingVitals} {
		if calling(event) >= 0 {
			v.calls = append(v.calls, event)
		}
	}
	return v
}
