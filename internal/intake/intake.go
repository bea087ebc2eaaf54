// Package intake turns the messages of other people's sensors into what the gate takes.
package intake

import (
	"time"

	"fuzzysleec/internal/bus"
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/rosmsg"
)

// Source says how one input's topic is read.
type Source struct {
	// Type is a message type, as "std_msgs/msg/Float32".
	Type        string
	Unit        string
	Reliability bus.Reliability
	// Floor is the least signal quality of a pulse, or the least confidence of a transcript or of a detected person.
	Floor float64
	// Classes maps a detector's class IDs to labels, and PersonLabels lists the labels that mean a person.
	Classes      map[string]string
	PersonLabels []string
}

// Decoder fills an observation from one message, and keeps none of its bytes.
type Decoder func(data []byte, o *curtain.Observation) error

// DefaultSensor returns how an input is read when no parameter is set.
func DefaultSensor(in curtain.Input) Source {
	return Source{Type: adapters[in].messageType, Reliability: bus.BestEffort}
}

// Sensor returns a decoder for one input.
func Sensor(in curtain.Input, _ Source) (Decoder, error) { return adapters[in].decoder(), nil }

// Utterance is something that was said. Text is empty when there is nothing to act on.
type Utterance struct {
	Text  string
	Stamp time.Time
}

// DefaultTranscript returns how speech is read when no parameter is set.
func DefaultTranscript() Source { return Source{Type: rosmsg.StringType} }

// Transcript returns a decoder for speech.
func Transcript(_ Source) (func(data []byte) (Utterance, error), error) {
	var m rosmsg.String
	return func(data []byte) (Utterance, error) {
		err := m.Decode(data)
		return Utterance{Text: m.Data}, err
	}, nil
}
