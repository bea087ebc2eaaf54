package engine

import (
	"math/bits"
	"slices"

	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/signal"
)

// Sense takes in a sample, and reports one that is bad.
func (t *Turn) Sense(sample *signal.Sample) {
	e := t.engine
	fault, kept := e.store.Put(sample, t.now)
	if !kept {
		return
	}
	t.evidence = nil
	for name := range e.assumed {
		if slices.Contains(e.norm.Measure(name).Signals, sample.Signal) {
			delete(e.assumed, name)
		}
	}
	switch {
	case fault == nil && sample.Signal == signal.Temperature:
		t.watchForSkin(sample.Number)
	case fault != nil && fault.State != signal.Unclear && fault.State != signal.Missing:
		text := phrase.New("bad_reading", "signal", e.store.Signal(sample.Signal).Called(), "why", fault.Why)
		t.Alert(AlertBadReading, string(sample.Signal), text)
	}
	t.releaseUntil(t.now)
}

// Believe takes in what the robot expects a signal to be after its own command, unless a sensor tells what it is.
func (t *Turn) Believe(sample *signal.Sample) {
	t.engine.store.Believe(sample, t.now)
	restsOnIt := func(m norm.Measure) bool { return slices.Contains(m.Signals, sample.Signal) }
	if t.evidence == nil || slices.ContainsFunc(t.Norm().Measures, restsOnIt) {
		t.evidence = nil
		return
	}
	*t.evidence.Reading(sample.Signal) = t.engine.store.Reading(sample.Signal, t.view, t.now)
}

// Usable counts a signal's usable samples so far. While it stands still, one gap in the signal goes on.
func (t *Turn) Usable(name signal.Name) int { return t.engine.store.Usable(name) }

// A thermometer looks like one on the skin when five of its last eight readings are cooler than a body at rest.
const (
	coolestBody  = 35.5
	coolReadings = 5
)

// skinWatch finds a thermometer that is on the skin and is not declared so.
type skinWatch struct {
	// cool has a bit for each of the last readings.
	cool   uint8
	warned bool
}

// watchForSkin only warns. The readings may be true, so they still count.
func (t *Turn) watchForSkin(celsius float64) {
	w := &t.engine.skin
	w.cool <<= 1
	if celsius < coolestBody {
		w.cool |= 1
	}
	if !w.warned && !t.Config().SkinTemperature && bits.OnesCount8(w.cool) >= coolReadings {
		w.warned = true
		t.Note(NoteLooksLikeSkin, phrase.New("looks_like_skin", "limit", coolestBody))
	}
}

// maxStrangeLabels is how many different unknown garment labels the carer is told of.
const maxStrangeLabels = 16

// camera remembers the latest frame, because a camera sends the same many times a second.
type camera struct {
	frame []dressing.Garment
	cover float64
	// strange holds the labels that the wardrobe does not know, and that have been reported.
	strange []string
}

// cover ranks a frame for the store: unseen, undressed or dressed. It also reports labels that are not known.
func (t *Turn) cover(frame []dressing.Garment) float64 {
	c, floor := &t.engine.camera, t.Config().MinConfidence
	alike := func(a, b dressing.Garment) bool {
		return a.Label == b.Label && (a.Confidence >= floor) == (b.Confidence >= floor)
	}
	if c.frame != nil && slices.EqualFunc(c.frame, frame, alike) {
		return c.cover
	}
	wardrobe := t.Norm().Profile.Wardrobe
	c.frame, c.cover = append([]dressing.Garment{}, frame...), float64(dressed(wardrobe.Assess(frame, floor)))
	for _, item := range wardrobe.Assess(frame, 0).Items {
		strange := item.Status == dressing.Unknown && !slices.Contains(c.strange, item.Label)
		if strange && len(c.strange) < maxStrangeLabels {
			c.strange = append(c.strange, item.Label)
			t.addAlert(AlertUnknownGarment, phrase.New("unknown_garment", "label", item.Label))
		}
	}
	return c.cover
}
