package curtain

import (
	"slices"
	"strings"
	"time"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/norm/speech"
	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/sleec"
)

// The branches that no rule file can change.
const (
	closeBranch     = "Close: always obeyed"
	lateBranch      = "Late: not obeyed"
	withdrawnBranch = "Withdrawn: a request to close followed"
)

// request is what the resident has asked of the curtains.
type request struct {
	speech.Heard
	asked time.Time
}

// Situation says what the resident's words are to be understood against.
func (s *service) Situation(t *engine.Turn) speech.Situation {
	return speech.Situation{
		Room: t.Norm().Profile.Room, AskBack: t.Config().AskBack,
		CurtainsOpen: areOpen(t) == engine.Yes, MayOpen: s.unanswered > 0,
	}
}

// Hear acts on what was understood. Speech that is no request calls for nothing.
func (s *service) Hear(t *engine.Turn, heard speech.Heard, stamp time.Time) bool {
	switch {
	case heard.Intent != speech.None:
		return s.take(t, &request{heard, t.Now()}, stamp)
	case heard.Asks == speech.Open:
		t.Reply(engine.Reply{Text: t.Word(phrase.New("ask_open")), Asks: Open})
	case heard.Asks == speech.Close:
		t.Reply(engine.Reply{Text: t.Word(phrase.New("ask_close")), Asks: Close})
	case heard.Missed:
		t.Note(engine.NoteNotUnderstood, phrase.New("not_understood"))
	}
	return false
}

// Answer decides a request that comes as an event, with no words.
func (s *service) Answer(t *engine.Turn, event string) bool {
	intent, isRequest := map[string]speech.Intent{openRequest: speech.Open, closeRequest: speech.Close}[event]
	if isRequest {
		s.take(t, &request{speech.Heard{Intent: intent}, t.Now()}, time.Time{})
	}
	return isRequest
}

// take answers a request, and reports whether it could do so at once. Only a timely request to open ever waits.
func (s *service) take(t *engine.Turn, r *request, stamp time.Time) bool {
	var late signal.Fault
	if !stamp.IsZero() {
		late = signal.Freshness(t.Now().Sub(stamp), t.Config().MaxRequestAge)
	}
	switch {
	case r.Intent == speech.Close:
		s.withdrawing = true
		t.ReleaseAll()
		s.withdrawing = false
		answerAtOnce(t, r, Close, closeOnRequest)
	case late.State != "":
		answerAtOnce(t, r, Refuse, refuseLate(late.Why))
	default:
		s.unanswered++
		answered := t.WhenSure(wouldAnswer, func(t *engine.Turn) { s.open(t, r) })
		r.Help = false // If the request waits, a call for help does not: it has its own answer.
		return answered
	}
	return true
}

// wouldAnswer is all that an odd reading could change in the answer to a request to open.
func wouldAnswer(t *engine.Turn) any {
	steps := t.Suppose(openRequest)
	answer := struct {
		opens, distressed bool
		calls             string
	}{
		opens:      judge(steps, t.Norm().RuleList).unlessForbidden(t).outcome == granted,
		distressed: t.Evidence().HighlyDistressed == engine.Yes,
	}
	for _, call := range callsIn(steps) {
		answer.calls += call.Event
	}
	return answer
}

func (r *request) decide(t *engine.Turn) *engine.Decision {
	d := t.Decide()
	d.Request, d.Alert = strings.ToValidUTF8(r.Text, "\uFFFD"), r.Help
	if !r.asked.Equal(t.Now()) {
		d.Asked = r.asked
	}
	return d
}

// open decides a request to open, from the one evaluation of the rules.
func (s *service) open(t *engine.Turn, r *request) {
	s.unanswered--
	d := r.decide(t)
	if s.withdrawing {
		d.Action, d.Rule = Refuse, withdrawnBranch
		conclude(t, r, d, phrase.New("withdrawn"), phrase.New("refused_as_withdrawn"))
		return
	}
	steps := t.Trigger(openRequest)
	v, calls := judge(steps, t.Norm().RuleList), callsIn(steps)

	t.Follow(slices.DeleteFunc(slices.Clone(steps), toldByDecision))
	for _, call := range calls {
		t.Happen(call.Event)
	}
	v = v.unlessForbidden(t) // What has just followed may have started a prohibition too.

	done := refuse
	d.Action, d.Rule = Refuse, v.branch()
	if v.outcome == granted {
		d.Action, done = Open, openCurtains
	}
	for _, call := range calls {
		s.alertAtRequest(t, &call, d.Action)
	}
	reply, reason := explain(t, r, v, steps)
	moved(t, d.Action)
	t.Happen(done)
	d.Alert = d.Alert || t.Alerted()
	conclude(t, r, d, reply, reason)
}

// callsIn returns the steps by which the rules call the carer at a request, one for each event.
func callsIn(steps []sleec.Step) []sleec.Step {
	var calls []sleec.Step
	for _, event := range []string{engine.AlertCarer, reportMissingVitals} {
		issues := func(s sleec.Step) bool { return s.Kind == sleec.Issued && s.Event == event && answers(&s) }
		i := slices.IndexFunc(steps, issues)
		if i >= 0 {
			calls = append(calls, steps[i])
		}
	}
	return calls
}

// toldByDecision reports whether a step is part of the answer itself, and so needs no record of its own.
func toldByDecision(s sleec.Step) bool {
	ownAnswer := slices.Contains([]string{openCurtains, refuse, engine.AlertCarer, reportMissingVitals}, s.Event)
	return answers(&s) && (engine.Foreseen(&s) || s.Kind == sleec.Issued && ownAnswer)
}
