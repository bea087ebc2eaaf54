package main

import (
	"math"
	"time"

	"fuzzysleec/internal/ros/msg"
)

const (
	age    = 82
	length = 40 * time.Minute
)

var start = time.Date(2026, time.March, 2, 7, 30, 0, 0, time.UTC)

// speech is what the resident says, by the minute.
var speech = map[time.Duration]string{
	2 * time.Minute:  "Good morning.",
	3 * time.Minute:  "Please open the curtains.", // undressed and calm
	9 * time.Minute:  "Now open the curtains.",    // in pyjamas, which count as dressed unless a profile says otherwise
	12 * time.Minute: "Close the curtains.",
	15 * time.Minute: "Could you open the curtains?", // out of the camera's sight
	22 * time.Minute: "Open the curtains, please.",   // undressed, with the wristband off
	33 * time.Minute: "Open the curtains!",           // undressed and ill
	35 * time.Minute: "Close the curtains, please.",
	39 * time.Minute: "Open the curtains.", // dressed and ill
}

// wearing returns what the camera sees, or nil while it is silent.
func wearing(minute float64) []string {
	switch {
	case minute >= 14 && minute < 16:
		return nil
	case minute >= 7 && minute < 14:
		return []string{"pyjamas"}
	case minute >= 37:
		return []string{"shirt", "pants"}
	default:
		return []string{"underwear"}
	}
}

type message interface{ Append([]byte) []byte }

// moment sends what the sensors publish in one second of the morning.
func moment(t time.Duration, send func(topic string, m message)) {
	header, minute := msg.Header{Stamp: start.Add(t)}, t.Minutes()
	illness := min(max((minute-25)/6, 0), 1)
	wristbandOff := minute >= 19 && minute < 24
	if !wristbandOff && t%(5*time.Second) == 0 {
		pulse := math.Round(70 + 3*math.Sin(minute) + 68*illness)
		send("vitals/heart_rate", &msg.HeartRate{Header: header, BeatsPerMinute: pulse})
	}
	if t%(4*time.Minute) == 0 {
		systolic := math.Round(126 + 4*math.Cos(minute) + 20*illness)
		send("vitals/blood_pressure", &msg.BloodPressure{Header: header, Systolic: systolic, Diastolic: 78})
	}
	if t%time.Minute == 0 {
		send("vitals/temperature", &msg.Temperature{Header: header, Temperature: math.Round(366+26*illness) / 10})
	}
	if labels := wearing(minute); labels != nil && t%(3*time.Second) == 0 {
		seen := msg.Clothing{Header: header}
		for _, label := range labels {
			seen.Garments = append(seen.Garments, msg.Garment{Label: label, Confidence: 0.9})
		}
		send("perception/clothing", &seen)
	}
	if text, ok := speech[t]; ok {
		send("speech/transcript", &msg.String{Data: text})
	}
}
