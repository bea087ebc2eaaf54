package sleec

import "fuzzysleec/pkg/sleec/internal/eval"

// Outcome is what one rule makes of an event.
type Outcome struct {
	Rule string
	// Branch is the head of the line that decided: "IF dressed", "ELSE IF NOT highlyDistressed", "ELSE",
	// "WHEN UNKNOWN", or "THEN" in a rule with no IF. It is "" when the rule has no line for the case.
	Branch string
	// Actions lists the events to issue, in the order written. It leaves out the response's prohibitions.
	Actions []string
	// Forbids lists the events that the rule forbids, which an undecided rule can do too.
	Forbids []string
	// Undecided is true when unknown measures kept the rule from taking a branch. Actions is then its fallback.
	Undecided bool
	// Unknown lists the unknown measures and constants in the conditions that the rule went through,
	// in order of appearance.
	Unknown []string
}

// Decide returns an outcome for each rule that the event triggers, in file order. A rule whose
// trigger has a false condition is not triggered, and actions trigger no further rules.
// It keeps no deadline and no prohibition: a [Machine] does.
//
// A measure that is absent from the map is unknown, and an entry that the file does not declare is not read.
// An event that is not declared is an error, and so is a value that does not fit its measure.
func (p *Program) Decide(event string, measures map[string]Value) ([]Outcome, error) {
	trigger, err := p.event(event)
	if err != nil {
		return nil, err
	}
	v := p.compiled.NewEvaluator()
	for i, m := range p.compiled.File.Measures {
		v.Values[i], err = encode(m, measures[m.Text])
		if err != nil {
			return nil, err
		}
	}
	outcomes := []Outcome{}
	for _, r := range p.compiled.Triggered[trigger] {
		taken := v.Decide(r.Chain)
		if taken != nil {
			outcomes = append(outcomes, outcomeOf(v, taken))
		}
	}
	return outcomes, nil
}

func outcomeOf(v *eval.Evaluator, b *eval.Branch) Outcome {
	out := Outcome{Rule: b.Rule.Text, Branch: b.Label, Undecided: b.IsFallback(), Unknown: v.UnknownIn(b.Tried()...)}
	for _, a := range v.Responses(b) {
		if a.Forbidden {
			out.Forbids = append(out.Forbids, a.Event.Text)
		} else {
			out.Actions = append(out.Actions, a.Event.Text)
		}
	}
	return out
}
