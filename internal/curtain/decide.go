package curtain

import (
	"strings"
	"time"

	"fuzzysleec/internal/speech"
)

// closeRule names the one branch that no rule file can change.
const closeRule = "Close: always obeyed"

// Hear decides what to do about a transcript. It returns nil for speech that is no request.
func (g *Gate) Hear(transcript string, now time.Time) (*Decision, []Alert) {
	intent := g.norm.language.Understand(transcript, g.norm.profile.Room)
	if intent == speech.None {
		return nil, nil
	}
	d := g.Assess(now)
	d.Request = strings.ToValidUTF8(transcript, "\uFFFD")
	if intent == speech.Close {
		d.Action, d.Rule, d.Speech = Close, closeRule, g.norm.language.Say(speech.Closing)
		d.Reason = "The curtains were closed because a request to close them is always obeyed."
		return d, nil
	}

	v := g.norm.judge(d.Dressed, d.HighlyDistressed)
	d.Action, d.Rule, d.Alert = v.action, v.rule, len(v.alerts) > 0
	d.Speech, d.Reason = g.norm.reply(v, d), reason(v, d)

	var alerts []Alert
	for _, kind := range v.alerts {
		alerts = append(alerts, g.pager.page(topic{kind: kind}, requestPace, now, func() string { return alertText(kind, d) })...)
	}
	return d, alerts
}

// Assess returns the evidence as it stands, in a Decision with no action.
func (g *Gate) Assess(now time.Time) *Decision {
	d := &Decision{Time: now, Action: None, RulesHash: g.norm.RulesHash(), ProfileHash: g.norm.profile.Hash}
	d.Readings = append(make([]Reading, 0, 1+Inputs), ageReading(g.config.Age))
	for in := range Input(Inputs) {
		d.Readings = append(d.Readings, g.Reading(in, now))
	}
	g.assessDressing(d)
	g.assessDistress(d)
	return d
}

// assessDressing is the paper's membership of "dressed". With no usable reading, it is unknown.
func (g *Gate) assessDressing(d *Decision) {
	wardrobe := g.norm.profile.Wardrobe
	if d.reading(Clothing).State != OK {
		d.DressingScore, d.DressingThreshold = NoNumber, Number(wardrobe.Assess(nil, 0).Threshold)
		d.Garments = noGarments
		return
	}
	a := wardrobe.Assess(g.sensors[Clothing].garments, g.config.MinConfidence)
	d.Dressed, d.DressingScore, d.DressingThreshold = answer(a.Dressed), Number(a.Score), Number(a.Threshold)
	if d.Garments = a.Items; a.Items == nil {
		d.Garments = noGarments
	}
}

// assessDistress is the paper's D*, widened to a range by each input that is unknown.
func (g *Gate) assessDistress(d *Decision) {
	word := g.norm.profile.Distress
	inputs := []float64{
		d.Readings[0].known(), d.reading(BloodPressure).known(), d.reading(HeartRate).known(), d.reading(Temperature).known(),
	}
	j := word.Assess(inputs)
	d.DistressMin, d.DistressMax, d.DistressThreshold = Number(j.Min), Number(j.Max), Number(word.Threshold)
	if j.Known {
		d.HighlyDistressed = answer(j.Holds)
	}
	if d.Distress = NoNumber; finite(inputs[0] + inputs[1] + inputs[2] + inputs[3]) {
		d.Distress = d.DistressMin
	}
	d.explain(word.Model.Explain(inputs))
}
