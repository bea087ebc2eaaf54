package node

import (
	"time"

	"go.uber.org/zap"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/room"
	"fuzzysleec/internal/rosmsg"
)

// outputDepth is how many messages are kept for a listener that is slow or has lost some.
const outputDepth = 1024

// outputs publishes what the room calls for.
type outputs struct {
	log                           *zap.Logger
	command, say, decision, alert bus.Publisher
	buf                           []byte
}

func newOutputs(b bus.Bus, log *zap.Logger) (*outputs, error) {
	o := &outputs{log: log}
	for _, p := range []struct {
		to                *bus.Publisher
		name, messageType string
	}{
		{&o.command, "curtains/command", rosmsg.CurtainCommandType},
		{&o.say, "speech/say", rosmsg.StringType},
		{&o.decision, room.DecisionTopic, rosmsg.DecisionType},
		{&o.alert, "carer/alert", rosmsg.AlertType},
	} {
		pub, err := b.Advertise(bus.Topic{Name: p.name, Type: p.messageType, Depth: outputDepth})
		if err != nil {
			return nil, err
		}
		log.Info("publishing", zap.String("topic", pub.Name()), zap.String("type", p.messageType))
		*p.to = pub
	}
	return o, nil
}

// send publishes the decision last, so that a listener that has it knows that the rest is on its way.
func (o *outputs) send(out curtain.Outputs, now time.Time) {
	header := rosmsg.Header{Stamp: now}
	for _, d := range out.Decisions {
		if d.Action != curtain.Refuse {
			o.publish(o.command, &rosmsg.CurtainCommand{Header: header, Action: actionCodes[d.Action]})
		}
		o.publish(o.say, &rosmsg.String{Data: d.Speech})
	}
	for _, a := range out.Alerts {
		o.publish(o.alert, &rosmsg.Alert{Header: header, Kind: string(a.Kind), Text: a.Text})
		o.log.Warn(a.Text, zap.String("alert", string(a.Kind)))
	}
	for _, d := range out.Decisions {
		o.publish(o.decision, decisionMessage(d))
		o.log.Info("decided", zap.String("action", string(d.Action)), zap.String("rule", d.Rule))
	}
}

func (o *outputs) publish(to bus.Publisher, m interface{ Append([]byte) []byte }) {
	o.buf = m.Append(o.buf[:0])
	if err := to.Publish(o.buf); err != nil {
		o.log.Error("cannot publish", zap.String("topic", to.Name()), zap.Error(err))
	}
}

var actionCodes = map[curtain.Action]uint8{
	curtain.Refuse: rosmsg.ActionRefuse, curtain.Open: rosmsg.ActionOpen, curtain.Close: rosmsg.ActionClose,
}

func decisionMessage(d *curtain.Decision) *rosmsg.Decision {
	m := &rosmsg.Decision{
		Header: rosmsg.Header{Stamp: d.Time}, Action: actionCodes[d.Action], Rule: d.Rule, Reason: d.Reason,
		Request: d.Request, Speech: d.Speech, Alert: d.Alert,
		Dressed: uint8(d.Dressed), DressingScore: float64(d.DressingScore), DressingThreshold: float64(d.DressingThreshold),
		HighlyDistressed: uint8(d.HighlyDistressed), Distress: float64(d.Distress),
		DistressMin: float64(d.DistressMin), DistressMax: float64(d.DistressMax), DistressThreshold: float64(d.DistressThreshold),
		RulesHash: d.RulesHash, ProfileHash: d.ProfileHash,
	}
	for _, r := range d.Readings {
		m.Readings = append(m.Readings, rosmsg.Reading{Input: r.Input, State: string(r.State), Value: float64(r.Value), Age: float64(r.Age)})
	}
	for _, g := range d.Garments {
		m.Garments = append(m.Garments, rosmsg.WornGarment{
			Label: g.Label, Confidence: g.Confidence, Category: g.Category, Possibility: g.Possibility, Status: string(g.Status),
		})
	}
	for _, degree := range d.Memberships {
		m.Memberships = append(m.Memberships, rosmsg.Membership(degree))
	}
	for _, rule := range d.FiredRules {
		m.FiredRules = append(m.FiredRules, rosmsg.FiredRule(rule))
	}
	return m
}
