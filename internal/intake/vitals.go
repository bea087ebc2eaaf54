package intake

import (
	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/rosmsg"
)

// vital returns a decoder that leaves the value in the sensor's own unit.
func vital(messageType string, minQuality float64) Decoder {
	switch messageType {
	case rosmsg.HeartRateType:
		return adapt(&rosmsg.HeartRate{}, func(m *rosmsg.HeartRate, o *curtain.Observation) error {
			o.Stamp, o.Value = m.Header.Stamp, m.BeatsPerMinute
			return nil
		})
	case rosmsg.BloodPressureType:
		return adapt(&rosmsg.BloodPressure{}, func(m *rosmsg.BloodPressure, o *curtain.Observation) error {
			o.Stamp, o.Value = m.Header.Stamp, m.Systolic
			return nil
		})
	case rosmsg.TemperatureType:
		return adapt(&rosmsg.Temperature{}, func(m *rosmsg.Temperature, o *curtain.Observation) error {
			o.Stamp, o.Value = m.Header.Stamp, m.Temperature
			return nil
		})
	case rosmsg.HeartRateBatchType:
		return adapt(&rosmsg.HeartRateBatch{}, func(m *rosmsg.HeartRateBatch, o *curtain.Observation) error {
			return newestGoodSample(m, minQuality, o)
		})
	default:
		return adapt(&rosmsg.Number{Type: messageType}, func(m *rosmsg.Number, o *curtain.Observation) error {
			o.Value = m.Data
			return nil
		})
	}
}

// newestGoodSample pairs samples with qualities by position. The last quality also covers any samples past it,
// so one quality stands for a whole batch. A batch that gives no quality is taken as it is.
func newestGoodSample(m *rosmsg.HeartRateBatch, minQuality float64, o *curtain.Observation) error {
	if len(m.HeartRate) == 0 {
		return ErrNoReading
	}
	o.Stamp = m.Header.Stamp
	for i, rated := len(m.HeartRate)-1, len(m.SignalQuality); i >= 0; i-- {
		if rated == 0 || minQuality <= 0 || m.SignalQuality[min(i, rated-1)] >= float32(minQuality) {
			o.Value = rosmsg.Widen(m.HeartRate[i])
			return nil
		}
	}
	o.Fault = curtain.Fault{State: curtain.Unclear, Detail: "has too poor a signal"}
	return nil
}
