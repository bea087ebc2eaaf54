package intake

import (
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/dressing"
	"fuzzysleec/internal/rosmsg"
)

var adapters = [curtain.Inputs]struct {
	messageType string
	decoder     func() Decoder
}{
	curtain.HeartRate: {rosmsg.HeartRateType, adapt(func(m *rosmsg.HeartRate, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.BeatsPerMinute
	})},
	curtain.BloodPressure: {rosmsg.BloodPressureType, adapt(func(m *rosmsg.BloodPressure, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.Systolic
	})},
	curtain.Temperature: {rosmsg.TemperatureType, adapt(func(m *rosmsg.Temperature, o *curtain.Observation) {
		o.Stamp, o.Value = m.Header.Stamp, m.Temperature
	})},
	curtain.Clothing: {rosmsg.ClothingType, adapt(func(m *rosmsg.Clothing, o *curtain.Observation) {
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
func adapt[T any, M message[T]](fill func(M, *curtain.Observation)) func() Decoder {
	return func() Decoder {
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
