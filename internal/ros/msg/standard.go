// Package msg has a Go struct for each ROS 2 message, laid out as package cdr reads and writes it.
package msg

import (
	"time"

	"fuzzysleec/internal/ros/cdr"
)

// The ROS names of the standard messages.
const (
	EmptyType           = "std_msgs/msg/Empty"
	BoolType            = "std_msgs/msg/Bool"
	StringType          = "std_msgs/msg/String"
	TemperatureType     = "sensor_msgs/msg/Temperature"
	ClockType           = "rosgraph_msgs/msg/Clock"
	JointStateType      = "sensor_msgs/msg/JointState"
	JointTrajectoryType = "trajectory_msgs/msg/JointTrajectory"
	DiagnosticArrayType = "diagnostic_msgs/msg/DiagnosticArray"
)

// Header is std_msgs/Header.
type Header struct {
	Stamp   time.Time // the zero Time stands for a zero stamp
	FrameID string
}

// Empty is a message with no fields.
type Empty struct{}

// Append adds the message's CDR bytes to buf. They hold one byte of filler, which means nothing.
func (*Empty) Append(buf []byte) []byte { return cdr.Append(buf, uint8(0)) }

// String is a text with no stamp.
type String struct{ Data string }

// Decode reads the message from CDR bytes.
func (m *String) Decode(data []byte) error { return cdr.Decode(data, StringType, m) }

// Append adds the message's CDR bytes to buf.
func (m *String) Append(buf []byte) []byte { return cdr.Append(buf, m) }

// Temperature is a reading in degrees Celsius.
type Temperature struct {
	Header      Header
	Temperature float64
	Variance    float64
}

// Append adds the message's CDR bytes to buf.
func (m *Temperature) Append(buf []byte) []byte { return cdr.Append(buf, m) }

// Clock is simulated time.
type Clock struct{ Time time.Time }

// Decode reads the message from CDR bytes. It never gives the zero Time: a clock at 0 is time.Unix(0, 0).
func (m *Clock) Decode(data []byte) error {
	var r cdr.Reader
	r.Start(data)
	r.BeginStruct()
	m.Time = r.Stamp()
	if m.Time.IsZero() {
		m.Time = time.Unix(0, 0)
	}
	return r.Finish(ClockType)
}

// Append adds the message's CDR bytes to buf.
func (m *Clock) Append(buf []byte) []byte { return cdr.Append(buf, m) }

// JointState is where some joints are. Its velocities and efforts are not read.
type JointState struct {
	Header   Header
	Name     []string
	Position []float64
}

// Decode reads the message from CDR bytes.
func (m *JointState) Decode(data []byte) error { return cdr.Decode(data, JointStateType, m) }

// JointTrajectory is a trajectory with one point. Its stamp is zero, which tells a controller to start at once.
type JointTrajectory struct {
	JointNames    []string
	Positions     []float64
	TimeFromStart time.Duration
}

// Append adds the message's CDR bytes to buf.
func (m *JointTrajectory) Append(buf []byte) []byte {
	type point struct {
		Positions, Velocities, Accelerations, Effort []float64
		TimeFromStart                                time.Duration
	}
	return cdr.Append(buf, &struct {
		Header     Header
		JointNames []string
		Points     []point
	}{JointNames: m.JointNames, Points: []point{{Positions: m.Positions, TimeFromStart: m.TimeFromStart}}})
}

// Values of DiagnosticStatus.Level.
const (
	LevelOK uint8 = iota
	LevelWarn
	LevelError
)

// DiagnosticArray is the health of a node's parts.
type DiagnosticArray struct {
	Header Header
	Status []DiagnosticStatus
}

// DiagnosticStatus is the health of one part.
type DiagnosticStatus struct {
	Level                     uint8
	Name, Message, HardwareID string
	Values                    []KeyValue
}

// KeyValue is one detail of a DiagnosticStatus.
type KeyValue struct{ Key, Value string }

// Append adds the message's CDR bytes to buf.
func (m *DiagnosticArray) Append(buf []byte) []byte { return cdr.Append(buf, m) }
