package engine

import (
	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/sleec"
)

// Input is one thing that reaches the engine. Transcript and Restore have files of their own.
type Input interface{ apply(t *Turn) }

// Sense is a sample of a signal. The engine does not keep it.
type Sense struct{ *signal.Sample }

func (in Sense) apply(t *Turn) { t.Sense(in.Sample) }

// Event is an event of the rules that has happened outside the engine.
type Event string

func (in Event) apply(t *Turn) {
	service := t.engine.service
	if service != nil && service.Answer(t, string(in)) {
		return
	}
	t.engine.store.Ask(t.now) // A script may send one sample for each event, as for each request.
	if in == HelpRequest {
		t.callForHelp(phrase.New("called_without_words"))
		return
	}
	t.Happen(string(in))
}

// Act is an input of a service's own.
type Act func(t *Turn)

func (in Act) apply(t *Turn) { in(t) }

// CarerListens says whether an alert would reach anybody. Until it is given, one is taken to.
type CarerListens bool

func (in CarerListens) apply(t *Turn) {
	t.engine.unheard = !bool(in)
	if in {
		t.engine.pager.deliver()
	}
}

// Finish answers the requests that still wait, because no more readings will come.
type Finish struct{}

func (Finish) apply(t *Turn) { t.releaseUntil(t.now.Add(longestHold)) }

// Assume gives a measure its value directly, until one of its signals is next sensed.
type Assume struct {
	Measure string
	Value   sleec.Value
}

func (in Assume) apply(t *Turn) {
	if t.engine.norm.Measure(in.Measure) != nil {
		t.engine.assumed[in.Measure], t.evidence = in.Value, nil
	}
}

// Raise is a fault outside the engine, of which the carer must hear. Repeats of one kind and subject are paced.
type Raise struct {
	Kind    AlertKind
	Subject string
	Text    phrase.Phrase
}

func (in Raise) apply(t *Turn) { t.Alert(in.Kind, in.Subject, in.Text) }

// Unreadable is a malformed message on a topic that carries no signal.
func Unreadable(what string, cause error) Raise {
	return Raise{AlertBadReading, what, phrase.New("bad_message", "input", phrase.Name(what), "cause", cause)}
}

// Reload puts another norm in force, and keeps the readings. If the rules differ, their running deadlines and
// prohibitions end, and the carer is told.
type Reload struct{ Norm *norm.Norm }

func (in Reload) apply(t *Turn) {
	e := t.engine
	dropped := in.Norm.RulesHash != e.norm.RulesHash && e.machine.Pending()
	e.adopt(in.Norm)
	clear(e.assumed)
	t.evidence = nil
	if dropped {
		t.Alert(AlertRuleFault, "", phrase.New("dropped_by_reload"))
	}
}

// Reset drops every reading and timer, as when the clock was set back. No deadline falls due on the way to it.
type Reset struct {
	// Quietly leaves out the note, for a clock that has only now started.
	Quietly bool
}

func (Reset) apply(*Turn) {} // Step has done it, before time could pass.

func (t *Turn) forget(reset Reset) {
	e := t.engine
	dropped := e.machine.Pending()
	e.store.Forget()
	e.machine.Reset()
	e.epoch, e.origins, e.conversation = t.now, origins{}, e.norm.Language.Converse()
	e.machines++
	clear(e.assumed)
	clear(e.pager)
	if !reset.Quietly {
		t.Note(NoteTimeWentBack, phrase.New("time_went_back"))
	}
	if dropped {
		t.Alert(AlertRuleFault, "", phrase.New("dropped_by_reset"))
	}
	t.ReleaseAll()
}
