package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"fuzzysleec/internal/ros/bus"
	"fuzzysleec/internal/ros/msg"
)

var (
	// One of each row makes a request. No two of the 4,032 are the same, as on a robot few are.
	phrases = [][]string{
		{"", "Good morning, ", "Hello, ", "Robot, ", "Um, ", "Well, ", "Excuse me, "},
		{"open", "please open", "could you open", "can you open", "would you please open", "will you draw back"},
		{" the", " my", " those", " the bedroom"},
		{" curtains", " blinds", " drapes", " shades"},
		{".", ", please.", " now.", " for me?", " a little.", ", thank you."},
	}
	// A dressed resident with a raised pulse, so that several fuzzy rules fire.
	readings = []struct {
		topic, messageType string
		message            interface{ Append([]byte) []byte }
	}{
		{"vitals/heart_rate", msg.HeartRateType, &msg.HeartRate{BeatsPerMinute: 101}},
		{"vitals/blood_pressure", msg.BloodPressureType, &msg.BloodPressure{Systolic: 128, Diastolic: 82}},
		{"vitals/temperature", msg.TemperatureType, &msg.Temperature{Temperature: 36.8}},
		{"perception/clothing", msg.ClothingType, &msg.Clothing{Garments: []msg.Garment{
			{Label: "shirt", Confidence: 0.93}, {Label: "trousers", Confidence: 0.88},
		}}},
	}
)

func wording(n int) (text string) {
	for _, choices := range phrases {
		text, n = text+choices[n%len(choices)], n/len(choices)
	}
	return text
}

// server is a process that answers transcripts, with the topics that lead to it.
type server struct {
	process    *exec.Cmd
	sensors    []bus.Publisher
	transcript bus.Publisher
	command    bus.Subscription
	latencies  []float64
}

func start(b bus.Bus, namespace, scratch string, command []string) (*server, error) {
	s := &server{process: exec.Command(command[0], append(command[1:], "-r", "__ns:="+namespace)...)}
	var faults [3]error
	topic := func(name, kind string) bus.Topic {
		return bus.Topic{Name: namespace + "/" + name, Type: kind, Depth: 10}
	}
	s.transcript, faults[0] = b.Advertise(topic("speech/transcript", msg.StringType))
	s.command, faults[1] = b.Subscribe(topic("curtains/command", msg.CurtainCommandType))
	s.process.Stderr, faults[2] = os.Create(filepath.Join(scratch, namespace+".log"))
	if err := errors.Join(faults[:]...); err != nil {
		return nil, err
	}
	for _, r := range readings {
		sensor, err := b.Advertise(topic(r.topic, r.messageType))
		if err != nil {
			return nil, err
		}
		s.sensors = append(s.sensors, sensor)
	}
	s.process.Env = append(os.Environ(), "ROS_HOME="+scratch)
	return s, s.process.Start()
}

func (s *server) stop() {
	_ = s.process.Process.Signal(os.Interrupt)
	_ = s.process.Wait()
}

// connect asks until an answer comes, and then gives the readings once more, now that all topics are matched.
func (s *server) connect(b bus.Bus) (err error) {
	for range 30 {
		if err := s.sense(); err != nil {
			return err
		}
		_, err = s.ask(b, wording(0), time.Second)
		if err == nil {
			return s.sense()
		}
	}
	return err
}

func (s *server) sense() error {
	for i, sensor := range s.sensors {
		if err := sensor.Publish(readings[i].message.Append(nil)); err != nil {
			return err
		}
	}
	return nil
}

// ask returns the time from publishing a request to taking its command.
func (s *server) ask(b bus.Bus, words string, limit time.Duration) (time.Duration, error) {
	request := (&msg.String{Data: words}).Append(nil)
	_, stray, err := s.command.Take()
	if stray || err != nil {
		return 0, errors.Join(err, fmt.Errorf("%s answered out of turn", s.process))
	}
	began := time.Now()
	if err := s.transcript.Publish(request); err != nil {
		return 0, err
	}
	for time.Since(began) < limit {
		if err := b.Wait(limit); err != nil {
			return 0, err
		}
		_, answered, err := s.command.Take()
		if answered || err != nil {
			return time.Since(began), err
		}
	}
	return 0, fmt.Errorf("%s did not answer %q", s.process, words)
}
