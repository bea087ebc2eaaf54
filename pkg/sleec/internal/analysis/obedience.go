package analysis

import (
	"fmt"
	"slices"
	"time"

	"fuzzysleec/pkg/sleec/internal/bounded"
	"fuzzysleec/pkg/sleec/internal/eval"
	"fuzzysleec/pkg/sleec/internal/machine"
	"fuzzysleec/pkg/sleec/internal/sat"
	"fuzzysleec/pkg/sleec/internal/syntax"
)

// The questions about the traces that obey all the rules.

// findVacuous reports the rules that can never be triggered.
func (a *analyst) findVacuous() {
	for _, r := range a.program.Rules {
		if !a.afford(1) {
			return
		}
		answer := a.search.Triggered(r)
		a.skip(answer.Doubts...)
		if answer.Verdict != sat.Impossible {
			continue
		}
		message, fix := "its trigger's condition is never true", "mend the condition, or remove the rule"
		blamed := blame(answer)
		if blamed != "" {
			message = "no trace that triggers it obeys " + blamed
			fix = "say which gives way, with a condition on one of them"
		}
		a.reportImpossible("vacuous", r.Name, answer, r.Text+" is vacuous: "+message, fix)
	}
}

// findRedundant reports the rules that the others imply.
func (a *analyst) findRedundant() {
	for _, r := range a.program.Rules {
		if !a.afford(1) {
			return
		}
		answer := a.search.Broken(r)
		a.skip(answer.Doubts...)
		if answer.Verdict != sat.Impossible {
			continue
		}
		message := "no trace can break it"
		blamed := blame(answer)
		if blamed != "" {
			message = "every trace that obeys " + blamed + " obeys it too"
		}
		a.reportImpossible("redundant", r.Name, answer, r.Text+" is redundant: "+message,
			"check that it says what is meant, and remove it if it adds nothing")
	}
}

// findConcerns reports the concerns that can happen, and the purposes that cannot.
func (a *analyst) findConcerns() {
	rules := a.search.Situations.Rules
	for _, c := range a.program.File.Concerns {
		var situations [][]*eval.Rule
		for _, written := range c.Situations {
			situations, rules = append(situations, rules[:len(written)]), rules[len(written):]
		}
		if !a.afford(1) {
			return
		}
		answer := a.search.Happens(situations)
		a.skip(answer.Doubts...)
		switch {
		case answer.Verdict == sat.Impossible && c.HasElse:
			a.skip("in " + c.Text + ", what follows else was not analysed")
		case answer.Verdict == sat.Impossible && c.Purpose:
			message, fix := "it contradicts itself", "mend the purpose"
			blamed := blame(answer)
			if blamed != "" {
				message, fix = "it cannot happen in a trace that obeys "+blamed, "add an exception, or mend the purpose"
			}
			a.reportImpossible("purpose", c.Name, answer, "the purpose "+c.Text+" is blocked: "+message, fix)
		case answer.Verdict == sat.Possible && !c.Purpose:
			a.confirmConcern(c, situations, answer.Trace())
		}
	}
}

// blame lists the rules and relations that make something impossible.
func blame(answer bounded.Answer) string {
	var parts []string
	for _, r := range answer.Rules {
		parts = append(parts, r.Text)
	}
	for _, tie := range answer.Relations {
		parts = append(parts, fmt.Sprintf("the relation on line %d", tie.At.Line))
	}
	return list(parts)
}

func (a *analyst) reportImpossible(kind string, subject syntax.Name, answer bounded.Answer, message, fix string) {
	names := []string{subject.Text}
	for _, r := range answer.Rules {
		names = append(names, r.Text)
	}
	a.report(kind, subject.At, eval.Distinct(names), nil, message+" (searched: "+a.traceBounds()+")", fix)
}

func (a *analyst) traceBounds() string {
	return fmt.Sprintf("traces of up to %d instants, in steps of %s s", bounded.MostInstants, seconds(a.search.Tick))
}

// confirmConcern reports a concern if one machine shows the rules obeyed, and another shows each of its situations.
func (a *analyst) confirmConcern(c *syntax.Concern, situations [][]*eval.Rule, trace []bounded.Line) {
	watched := a.play(a.search.Situations, trace)
	confirmed := obeyed(a.play(a.program, trace), trace)
	for _, rules := range situations {
		confirmed = confirmed && slices.ContainsFunc(trace, func(line bounded.Line) bool {
			return line.Event == rules[0].Trigger.Text && a.comesAbout(rules, line.Time, watched, trace)
		})
	}
	if !confirmed || !a.afford(0) {
		a.skip("the concern " + c.Text + " may be raised: the solver's trace did not show it on the machine")
		return
	}
	a.report("concern", c.At, []string{c.Text}, trace,
		"the concern "+c.Text+" is raised: it can happen in a trace that obeys all the rules",
		"add a rule that prevents it")
}

// comesAbout reports whether a situation that is triggered at t has a true condition, and its responses follow.
func (a *analyst) comesAbout(rules []*eval.Rule, t time.Duration, steps []machine.Step, trace []bounded.Line) bool {
	guard, applies := rules[0].Chain.Guard, true
	if guard != nil {
		a.under(valuesAt(trace, t), func() { applies = a.scratch.Eval(guard) == 1 })
	}
	own := slices.DeleteFunc(slices.Clone(steps), func(s machine.Step) bool {
		return s.Started != t || !slices.Contains(rules, s.Branch.Rule)
	})
	return applies && obeyed(own, trace)
}

// obeyed reports whether some steps show each response done, or else followed by its OTHERWISE.
func obeyed(steps []machine.Step, trace []bounded.Line) bool {
	return !slices.ContainsFunc(steps, func(s machine.Step) bool {
		switch s.Kind {
		case machine.Missed, machine.Violated:
			return s.Action.Otherwise == nil
		case machine.Issued, machine.Clash: // A machine does not watch a response with no end.
			reported := func(line bounded.Line) bool {
				return line.Event == s.Action.Event.Text && s.From <= line.Time && line.Time <= s.Until
			}
			return (!s.Action.Lasts() || s.Until == eval.Never) && !slices.ContainsFunc(trace, reported)
		default:
			return s.Kind == machine.Overflow
		}
	})
}
