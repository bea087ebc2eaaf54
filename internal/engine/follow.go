package engine

import (
	"slices"

	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/pkg/sleec"
)

// AlertCarer is the event by which any rule file tells the carer.
const AlertCarer = "AlertCarer"

// Follow records each step, and then carries out the responses that are the engine's or its service's to do.
func (t *Turn) Follow(steps []sleec.Step) {
	for i := range steps {
		t.rememberOrigin(&steps[i])
		if steps[i].Kind != sleec.Deferred { // It is recorded when it starts.
			t.Record(&steps[i], t.stepText(&steps[i]))
		}
	}
	for i := range steps {
		if steps[i].Kind == sleec.Issued && !t.engine.config.Passive {
			t.do(&steps[i])
		}
	}
}

// Record adds a step, and tells the carer if it shows that something has gone wrong.
func (t *Turn) Record(s *sleec.Step, what phrase.Phrase) {
	cause := t.causeOf(s)
	text := t.Word(phrase.Sentences(what, cause.text))
	t.out.Steps = append(t.out.Steps, Step{
		Time: t.engine.epoch.Add(s.Time), Rule: s.Rule, Kind: s.Kind.String(), Event: s.Event, Text: text,
		SetOff: t.engine.epoch.Add(s.Started), Trigger: s.Trigger, Readings: cause.readings, Source: *s,
	})
	if Foreseen(s) || t.engine.config.Passive {
		return
	}
	switch s.Kind {
	case sleec.Clash:
		t.Alert(AlertRuleClash, s.Rule, phrase.Sentences(phrase.New("rules_disagree"), text))
	case sleec.Violated, sleec.Undecided, sleec.Overflow, sleec.Cycle:
		t.Alert(AlertRuleFault, s.Rule, phrase.Sentences(phrase.New("please_check"), text))
	default:
	}
}

// Foreseen reports whether a step is undecided in a rule that says what to do then, which is no fault.
func Foreseen(s *sleec.Step) bool {
	return s.Kind == sleec.Undecided && !s.Timed && s.Line == sleec.LineUnknown
}

// do carries out a response. Once it is done it has happened, which may set off more rules.
func (t *Turn) do(s *sleec.Step) {
	service := t.engine.service
	switch {
	case s.Event == AlertCarer:
		t.AlertFor(s)
	case service == nil || !service.Do(t, s):
		return
	}
	if t.Norm().StartsOn(s.Event) {
		t.reactions++
		if t.reactions > maxReactions {
			stopped := *s
			stopped.Kind = sleec.Cycle
			t.Record(&stopped, t.stepText(&stopped))
			return
		}
	}
	t.Happen(s.Event)
}

// AlertFor tells the carer that a rule calls for them, and why.
func (t *Turn) AlertFor(s *sleec.Step) {
	kind, distressed := AlertRule, t.Evidence().HighlyDistressed == Yes
	var distress phrase.Phrase
	forDistress := slices.Contains(s.Because, norm.HighlyDistressed)
	switch {
	case distressed && forDistress && s.Trigger == "":
		kind = AlertDistress
	case distressed && !forDistress:
		distress = phrase.New("also", "evidence", t.DistressClause())
	}
	lead := phrase.New("please_check_by_rule", "rule", phrase.Name(s.Rule), "words", t.Norm().Book.Spoken(s.Rule))
	t.Alert(kind, s.Rule, phrase.Sentences(lead, t.Cause(s), distress))
}

// stepText words a step with spans of time, since the machine's own clock means nothing to a carer.
func (t *Turn) stepText(s *sleec.Step) phrase.Phrase {
	values := []any{
		"rule", phrase.Name(s.Rule), "event", phrase.Name(s.Event), "time", s.Deadline - s.Time,
		"other", phrase.Name(s.Against), "unknown", Names(s.Unknown),
	}
	limited := s.Timed && s.Deadline != sleec.Never
	switch {
	case s.Kind == sleec.Issued && limited:
		return phrase.New("step_issued_within", values...)
	case s.Kind == sleec.Issued:
		return phrase.New("step_issued", values...)
	case s.Kind == sleec.Met:
		return phrase.New("step_met", values...)
	case s.Kind == sleec.Missed:
		return phrase.New("step_missed", values...)
	case s.Kind == sleec.Forbidden && limited:
		return phrase.New("step_forbidden_for", values...)
	case s.Kind == sleec.Forbidden:
		return phrase.New("step_forbidden", values...)
	case s.Kind == sleec.Violated:
		return phrase.New("step_violated", values...)
	case s.Kind == sleec.Clash:
		return phrase.New("step_clash", values...)
	case s.Kind == sleec.Overflow:
		return phrase.New("step_overflow", values...)
	case s.Kind == sleec.Cycle:
		return phrase.New("step_cycle", values...)
	case len(s.Unknown) == 0:
		return phrase.New("step_number_too_large", values...)
	case s.Timed:
		return phrase.New("step_no_time_limit", values...)
	default:
		return phrase.New("step_undecided", values...)
	}
}

// Names lists names from the rules, for a phrase.
func Names(names []string) phrase.List {
	list := phrase.List{Separator: ", "}
	for _, name := range names {
		list.Items = append(list.Items, phrase.Name(name))
	}
	return list
}
