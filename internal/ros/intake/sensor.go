package intake

import (
	"slices"

	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
	"fuzzysleec/internal/ros/bus"
	"fuzzysleec/internal/ros/msg"
	"fuzzysleec/internal/ros/schema"
	"fuzzysleec/internal/signal"
)

// DefaultSensors returns how each built-in signal is read when no parameter is set.
func DefaultSensors() map[signal.Name]Source {
	sensors := map[signal.Name]Source{
		signal.HeartRate:   {Topic: "vitals/heart_rate", Unit: "bpm", Floor: defaultFloor},
		signal.Systolic:    {Topic: "vitals/blood_pressure", Unit: "mmHg"},
		signal.Temperature: {Topic: "vitals/temperature", Unit: "celsius"},
		signal.Clothing: {Topic: "perception/clothing", Floor: defaultFloor, PersonLabels: []string{
			"person", "people", "human", "man", "woman", "boy", "girl", "child", "pedestrian",
		}},
	}
	for name, s := range sensors {
		types, _ := needsOf(signal.BuiltIn().Find(name))
		s.Type, s.Reliability = types[0], bus.BestEffort
		sensors[name] = s
	}
	return sensors
}

const detectionsType = "vision_msgs/msg/Detection2DArray"

var numberTypes = []string{
	"std_msgs/msg/Float64", "std_msgs/msg/Float32",
	"std_msgs/msg/Int8", "std_msgs/msg/Int16", "std_msgs/msg/Int32", "std_msgs/msg/Int64",
	"std_msgs/msg/UInt8", "std_msgs/msg/UInt16", "std_msgs/msg/UInt32", "std_msgs/msg/UInt64",
}

// needsOf returns the well-known types that can carry a signal, the default first, and what it needs of any type.
func needsOf(of *signal.Signal) ([]string, shape) {
	switch {
	case of.Name == signal.HeartRate:
		return slices.Concat([]string{msg.HeartRateType, "healthcare_msgs/msg/HeartRate"}, numberTypes),
			vital("beats_per_minute", "heart_rate", "heart_rate[]")
	case of.Name == signal.Systolic:
		return slices.Concat([]string{msg.BloodPressureType}, numberTypes), vital("systolic")
	case of.Name == signal.Temperature:
		return slices.Concat([]string{msg.TemperatureType}, numberTypes), vital("temperature")
	case of.Kind == signal.Garments:
		return []string{msg.ClothingType, detectionsType, "yolo_msgs/msg/DetectionArray"}, clothingShape
	case of.Kind == signal.Boolean:
		return []string{msg.BoolType}, measure("a truth value", isBool)
	case of.Kind == signal.Scale:
		return []string{msg.StringType}, measure("text", isString)
	default:
		return numberTypes, measure("a number", schema.Kind.IsNumber)
	}
}

// vital never takes a message's only number unasked, since that may be another vital sign.
func vital(usual ...string) shape {
	return shape{ratings: []string{"signal_quality", "quality"}, Want: schema.Want{
		What: "a number", Suits: schema.Kind.IsNumber, Lists: 1, Usual: append(usual, "data"),
	}}
}

func measure(what string, suits func(schema.Kind) bool) shape {
	return shape{Want: schema.Want{What: what, Suits: suits, Lists: 1, Usual: []string{"data"}, OrOnly: true}}
}

// SensorName returns the name of a signal's port, which starts the names of its parameters.
func SensorName(name signal.Name) string {
	if signal.BuiltIn().Has(name) {
		return name.Sensor()
	}
	return "measures." + name.InRules()
}

// Sensor returns the port for a signal, whether built in or the user's. The wardrobe in force tells a detector's
// clothes from its furniture. Recorded is as in schema.Layouts.
func Sensor(of *signal.Signal, s Source, recorded schema.Source, wardrobe func() *dressing.Wardrobe) (Port, error) {
	types, needs := needsOf(of)
	p := newPort(SensorName(of.Name), s, types, SensorDepth)
	p.Signal = of.Name
	plain := slices.Contains(append([]string{msg.BoolType, msg.StringType}, numberTypes...), p.Topic.Type)
	if plain && s.Field == "" && !signal.BuiltIn().Has(of.Name) {
		// A measure takes any of these. One of the wrong kind makes it unknown, and a reload may yet change its kind.
		needs.Suits = func(schema.Kind) bool { return true }
	}
	m, err := open(&p, s, needs, recorded)
	fill := (&gauge{floor: s.Floor, convert: converter(of.Name, s.Unit)}).fill
	if of.Kind == signal.Garments {
		fill = newCamera(s, p.Topic.Type, wardrobe).fill
	}
	sample := &signal.Sample{}
	p.Decode = func(data []byte) engine.Input {
		garments := sample.Garments[:0]
		*sample = signal.Sample{} // With no fields named, it is cleared in place and not copied.
		sample.Signal, sample.Garments = p.Signal, garments
		if err := m.read(data); err != nil {
			sample.Fault = signal.Undecodable(err)
			return engine.Sense{Sample: sample}
		}
		sample.Stamp = m.stamp
		if !fill(m, sample) {
			return nil
		}
		return engine.Sense{Sample: sample}
	}
	return p, err
}

// gauge reads a number, a truth value or a level.
type gauge struct {
	floor   float64
	convert func(float64) float64
	// level is the latest text, kept so that a repeat costs no allocation.
	level string
}

// fill takes the newest value of a batch that reaches the floor. It reports false for a batch that is empty.
func (g *gauge) fill(m *message, s *signal.Sample) bool {
	i := len(m.values) - 1
	for i >= 0 && !m.trusted(i, g.floor) {
		i--
	}
	switch {
	case i < 0:
		s.Fault = signal.Fault{State: signal.Unclear, Why: phrase.New("has_poor_signal")}
	case m.values[i].Kind == schema.String:
		if g.level != string(m.values[i].Text) {
			g.level = string(m.values[i].Text)
		}
		s.Kind, s.Level = signal.Scale, g.level
	case m.values[i].Kind == schema.Bool:
		s.Kind, s.Number = signal.Boolean, m.values[i].Number()
	default:
		s.Number = g.convert(m.values[i].Number())
	}
	return len(m.values) > 0
}
