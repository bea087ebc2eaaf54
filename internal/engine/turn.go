package engine

import (
	"slices"
	"time"

	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/sleec"
)

// Turn gathers all that follows from one Step. A Service acts through it, and must not keep it.
type Turn struct {
	engine *Engine
	out    Output

	// The rest is of one instant: a deadline on the way, or the time of the input.
	now        time.Time
	view       signal.View
	evidence   *Evidence
	alerted    bool
	firstAlert int
	// reactions counts the engine's own actions that have set off more rules.
	reactions int
}

// start begins a Step, and lets go of the output of the last. Most have none.
func (t *Turn) start(now time.Time) {
	out := &t.out
	if len(out.Decisions)+len(out.Steps)+len(out.Alerts)+len(out.Notes)+len(out.Replies) > 0 {
		t.noteOwnSpeech()
		t.out = Output{}
	}
	t.now, t.evidence, t.firstAlert = now, nil, 0
}

func (t *Turn) startInstant(now time.Time) {
	t.now, t.engine.now = now, now
	t.evidence, t.alerted, t.firstAlert, t.reactions = nil, false, len(t.out.Alerts), 0
}

// Look chooses which sample of each signal the evidence has, and returns the choice before.
func (t *Turn) Look(view signal.View) (before signal.View) {
	before = t.view
	if view != before {
		t.view, t.evidence = view, nil
	}
	return before
}

// Now returns the time of the instant.
func (t *Turn) Now() time.Time { return t.now }

// Norm returns the norm in force.
func (t *Turn) Norm() *norm.Norm { return t.engine.norm }

// Config returns the engine's.
func (t *Turn) Config() *Config { return &t.engine.config }

// Word puts any value of a phrase into the robot's language.
func (t *Turn) Word(value any) string { return t.engine.norm.Book.Word(value) }

// Evidence returns how things stand. It is what the rules read.
func (t *Turn) Evidence() *Evidence {
	if t.evidence == nil {
		t.evidence = t.engine.evidence(t.view, t.now)
	}
	return t.evidence
}

// Reading returns a signal's latest sample.
func (t *Turn) Reading(name signal.Name) signal.Reading { return t.engine.Reading(name, t.now) }

// Decide adds a decision with its evidence, for the caller to fill in.
func (t *Turn) Decide() *Decision {
	d := &Decision{Time: t.now, Evidence: t.engine.explained(t.Evidence(), t.view, t.now)}
	t.out.Decisions = append(t.out.Decisions, d)
	return d
}

// Note adds a note.
func (t *Turn) Note(kind string, text phrase.Phrase) {
	t.out.Notes = append(t.out.Notes, Note{t.now, kind, t.Word(text)})
}

// Happen tells the rules of an event, and follows them. An event that they do not declare is nothing to them.
func (t *Turn) Happen(event string) {
	if t.Norm().Declares(event) {
		t.Follow(t.Trigger(event))
	}
}

// Trigger tells the rules of a declared event, and returns their steps for the caller to follow.
func (t *Turn) Trigger(event string) []sleec.Step {
	if t.engine.watching {
		t.advanceRules()
	}
	t.setMeasures(t.engine.machine)
	return t.taken(t.engine.machine.Event(t.now.Sub(t.engine.epoch), event))
}

// Suppose returns the steps that an event would give if nothing were pending, and if some measures were as assumed.
// It leaves no trace.
func (t *Turn) Suppose(event string, assumed ...Assume) []sleec.Step {
	spare := t.engine.spare
	spare.Reset()
	t.setMeasures(spare)
	for _, a := range assumed {
		_ = spare.Set(a.Measure, a.Value) // A measure that the rules do not declare changes nothing.
	}
	return t.taken(spare.Event(0, event))
}

// Forbidden returns a rule that forbids an event now, if there is one.
func (t *Turn) Forbidden(event string) (rule string, ok bool) {
	return t.engine.machine.Forbidden(event)
}

func (t *Turn) setMeasures(machine *sleec.Machine) {
	for i, value := range t.Evidence().values {
		t.check(machine.Set(t.Norm().Measures[i].Name, value))
	}
}

// taken copies a machine's steps, which its next call would overwrite.
func (t *Turn) taken(steps []sleec.Step, err error) []sleec.Step {
	t.check(err)
	return slices.Clone(steps)
}

// check reports an error of the machine. It is given only declared names and ordered times, so none is expected.
func (t *Turn) check(err error) {
	if err != nil {
		t.Alert(AlertRuleFault, "", phrase.New("rules_failed", "cause", err))
	}
}

// passTime acts on each deadline up to now, and then starts the instant of now.
func (t *Turn) passTime(now time.Time) {
	e := t.engine
	for due, ok := e.NextDeadline(); ok && !due.After(now); due, ok = e.NextDeadline() {
		t.startInstant(due)
		t.reactions = e.loops.allowance(now)
		followed := t.advanceRules()
		t.releaseUntil(due)
		t.watch()
		e.loops.spent += t.reactions
		if !followed {
			break
		}
	}
	t.startInstant(now)
}

// advanceRules lets the rules' time run up to the instant, and follows them. It reports whether it could.
func (t *Turn) advanceRules() bool {
	e := t.engine
	if !e.watching { // Otherwise they have the measures already, each from the time at which it changed.
		t.setMeasures(e.machine)
	}
	steps, err := e.machine.Advance(t.now.Sub(e.epoch))
	t.Follow(t.taken(steps, err))
	return err == nil
}

// watch gives the rules that start on a condition the measures as they stand at the end of an instant.
func (t *Turn) watch() {
	if t.engine.watching {
		t.advanceRules()
		t.setMeasures(t.engine.machine)
		t.advanceRules()
	}
}

// A reaction is an action of the engine's own that sets off more rules. These bound the reactions of one instant, and
// those that deadlines give in one second or one leap of the clock, so that a loop of rules ends.
const (
	maxReactions      = 8
	maxTimedReactions = 256
)

// loopGuard counts the reactions that deadlines have given since some time.
type loopGuard struct {
	since time.Time
	spent int
}

// allowance returns the count of reactions that an instant starts with, which is the limit once a loop has run long.
func (g *loopGuard) allowance(now time.Time) int {
	if now.Sub(g.since).Abs() >= time.Second {
		*g = loopGuard{since: now}
	}
	if g.spent >= maxTimedReactions {
		return maxReactions
	}
	return 0
}
