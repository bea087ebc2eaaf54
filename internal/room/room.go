// Package room joins the message decoders to the gate: bytes and a time go in, and what to do comes out.
// The live node and a replay both run on it.
package room

import (
	"time"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/params"
	"fuzzysleec/internal/rosmsg"
)

// Outputs is what one message or one moment calls for.
type Outputs struct {
	// Decision is nil unless the message was a request.
	Decision *curtain.Decision
	Alerts   []curtain.Alert
}

// Port is one input topic.
type Port struct {
	// Name is the input's name in parameters, as "heart_rate".
	Name  string
	Topic bus.Topic
	// Receive takes in one message. It does not keep data.
	Receive func(data []byte, now time.Time) Outputs
}

// Queue depths. Only a sensor's newest reading matters, but every request must be answered.
const (
	sensorDepth     = 32
	transcriptDepth = 1024
)

// Room is one resident's gate with its ports. One goroutine owns it.
type Room struct {
	Gate       *curtain.Gate
	Sensors    []Port
	Transcript Port
}

// New returns a room that has no readings yet.
func New(s params.Settings, norm *curtain.Norm) *Room {
	r := &Room{Gate: curtain.NewGate(norm, s.Config)}
	for in := range curtain.Input(curtain.Inputs) {
		a := adapters[in]
		r.Sensors = append(r.Sensors, Port{
			Name:    in.String(),
			Topic:   bus.Topic{Name: a.topic, Type: a.messageType, Reliability: s.Sensors[in].Reliability, Depth: sensorDepth},
			Receive: r.observer(in, a.decoder()),
		})
	}
	r.Transcript = Port{
		Name:    "transcript",
		Topic:   bus.Topic{Name: "speech/transcript", Type: rosmsg.StringType, Reliability: s.Transcript.Reliability, Depth: transcriptDepth},
		Receive: r.hear,
	}
	return r
}

func (r *Room) observer(in curtain.Input, decode decoder) func([]byte, time.Time) Outputs {
	var o curtain.Observation
	return func(data []byte, now time.Time) Outputs {
		o = curtain.Observation{Input: in, Value: float64(curtain.NoNumber), Garments: o.Garments[:0]}
		if err := decode(data, &o); err != nil {
			o.Fault = curtain.Fault{State: curtain.Malformed, Detail: "is malformed (" + err.Error() + ")"}
		}
		return Outputs{Alerts: r.Gate.Observe(&o, now)}
	}
}

func (r *Room) hear(data []byte, now time.Time) Outputs {
	var m rosmsg.String
	if err := m.Decode(data); err != nil {
		return Outputs{Alerts: r.Gate.Unreadable("speech", err, now)}
	}
	d, alerts := r.Gate.Hear(m.Data, now)
	return Outputs{d, alerts}
}
