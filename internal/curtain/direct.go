package curtain

import (
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm/phrase"
)

// This file has the answers that no rule file can change: a request to close is obeyed, and a late one to open is not.

// directAnswer fills in such an answer.
type directAnswer func(*engine.Turn, *request, *engine.Decision)

// answerAtOnce gives such an answer. A resident who asks for anything while highly distressed also gets the carer. If
// that is still in doubt, the alert waits for the sensor, but the answer does not.
func answerAtOnce(t *engine.Turn, r *request, action engine.Action, answer directAnswer) {
	question := func(t *engine.Turn) any { return needsCarer(t) }
	var alerted bool
	alertIfNeeded := func(t *engine.Turn) {
		alerted = needsCarer(t)
		if alerted {
			t.Alert(engine.AlertDistress, "", askedText(t, phrase.New("please_check"), action))
			t.Happen(engine.AlertCarer)
		}
	}
	doubtful := t.AtOnce(question, func(t *engine.Turn) {
		d := r.decide(t)
		alertIfNeeded(t)
		d.Action, d.Alert = action, d.Alert || alerted
		answer(t, r, d)
	})
	if doubtful && !alerted {
		t.WhenSure(question, alertIfNeeded)
	}
}

func closeOnRequest(t *engine.Turn, r *request, d *engine.Decision) {
	d.Rule = closeBranch
	moved(t, Close)
	t.Happen(closeRequest)
	t.Happen(closeCurtains)
	reply := phrase.New("closing")
	if r.Errand || r.Help {
		reply = phrase.New("closing_plainly")
	}
	conclude(t, r, d, reply, phrase.New("closed_on_request"))
}

// refuseLate turns down a request that may no longer be wanted.
func refuseLate(late phrase.Phrase) directAnswer {
	return func(t *engine.Turn, r *request, d *engine.Decision) {
		d.Rule = lateBranch
		reason := phrase.New("refused_as_late", "refused", refusal(t), "why", late)
		conclude(t, r, d, phrase.New("refuse_late"), reason)
	}
}

// needsCarer reports whether the resident is highly distressed, under rules that call the carer to one who asks.
func needsCarer(t *engine.Turn) bool {
	_, silenced := t.Forbidden(engine.AlertCarer)
	if silenced || t.Evidence().HighlyDistressed != engine.Yes {
		return false
	}
	calls := callsIn(t.Suppose(openRequest))
	return len(calls) > 0 && calls[0].Event == engine.AlertCarer
}
