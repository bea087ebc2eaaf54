package room

import (
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/dressing"
	"fuzzysleec/internal/rosmsg"
)

// decoder fills an observation from one message.
type decoder func(data []byte, o *curtain.Observation) error

var adapters = [curtain.Inputs]struct {
	topic, messageType string
	decoder            func() decoder
}{
	curtain.HeartRate: {"vitals/heart_rate", rosmsg.HeartRateType, adapt(func(m *rosmsg.HeartRate, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.BeatsPerMinute
	})},
	curtain.BloodPressure: {"vitals/blood_pressure", rosmsg.BloodPressureType, adapt(func(m *rosmsg.BloodPressure, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.Systolic
	})},
	curtain.Temperature: {"vitals/temperature", rosmsg.TemperatureType, adapt(func(m *rosmsg.Temperature, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.Temperature
	})},
	curtain.Clothing: {"perception/clothing", rosmsg.ClothingType, adapt(func(m *rosmsg.Clothing, o *curtain.Observation) {
		o.Stamp = m.Header.Stamp
		for _, g := range m.Garments {
			o.Garments = append(o.Garments, dressing.Garment(g))
		}
	})},
}

// message is a pointer to a struct of rosmsg.
type message[T any] interface {
	*T
	Decode(data []byte) error
}

// adapt makes decoders that each reuse one message.
func adapt[T any, M message[T]](fill func(M, *curtain.Observation)) func() decoder {
	return func() decoder {
		m := M(new(T))
		return func(data []byte, o *curtain.Observation) error {
			if err := m.Decode(data); err != nil {
				return err
			}
			fill(m, o)
			return nil
		}
	}
}
