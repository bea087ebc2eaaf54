// Package engine runs a norm: it holds the signals, drives the rule machine, and paces the alerts. The node, a replay,
// "sleec run" and "sleec decide" all feed the one Step, and get every output from it.
//
// The engine reads no clock, does no I/O and starts no goroutine. It knows no curtains: a Service brings those.
package engine

import (
	"math"
	"slices"
	"time"

	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/norm/speech"
	"fuzzysleec/internal/signal"
	"fuzzysleec/pkg/sleec"
)

// Config is what an engine knows of its resident and its sensors.
type Config struct {
	// Age is in years. NaN is unknown.
	Age float64
	// Limits overrides rows of the norm's table of signals.
	Limits map[signal.Name]signal.Limits
	// MinConfidence is the least confidence at which a detected garment counts.
	MinConfidence float64
	// MaxRequestAge is how old a stamped request may be.
	MaxRequestAge time.Duration
	// SkinTemperature is for a thermometer on the skin, which can show fever but never chill.
	SkinTemperature bool
	// AskBack lets the robot ask what was meant by speech that is probably a request.
	AskBack bool
	// Passive keeps the engine from doing anything itself, so that a response has happened only once it is reported.
	Passive bool
}

// DefaultConfig returns the limits that hold when no parameter is set.
func DefaultConfig() Config {
	return Config{Age: math.NaN(), MinConfidence: 0.5, MaxRequestAge: 3 * time.Second, AskBack: true}
}

// A Service is something that the robot does on request, under the rules.
type Service interface {
	// Signals returns the signals that the service itself keeps.
	Signals() signal.Table
	// Situation says what a transcript is to be understood against.
	Situation(t *Turn) speech.Situation
	// Hear acts on what was understood. It reports whether it has answered, which includes any call for help.
	Hear(t *Turn, heard speech.Heard, stamp time.Time) bool
	// Answer answers an event, if that is one of its requests. It reports whether it was.
	Answer(t *Turn, event string) bool
	// Do carries out a response that a rule has issued, if it is the service's to do. It reports whether it did.
	Do(t *Turn, step *sleec.Step) bool
}

// Engine runs one resident's norm. One goroutine owns it.
type Engine struct {
	norm    *norm.Norm
	config  Config
	service Service
	store   signal.Store
	// assumed holds the measures that a script has set directly.
	assumed map[string]sleec.Value

	// machine runs the rules in time, which it counts from epoch. spare answers what-if questions.
	machine, spare *sleec.Machine
	epoch, now     time.Time
	started        bool
	origins        origins
	loops          loopGuard

	// machines counts the fresh starts of machine.
	machines uint64
	// watching is whether a rule starts on a condition, so that the machine must hear of every change.
	watching bool

	conversation *speech.Conversation
	held         []held
	pager        pager
	unheard      bool
	camera       camera
	skin         skinWatch
	// turn is reused, so that a sample which calls for nothing allocates nothing.
	turn Turn
}

// New returns an engine that has no readings yet. The service may be nil.
func New(n *norm.Norm, config Config, service Service) *Engine {
	e := &Engine{config: config, service: service, assumed: map[string]sleec.Value{}, pager: pager{}}
	e.turn.engine, e.store.Cover = e, e.turn.cover
	e.adopt(n)
	if !math.IsNaN(config.Age) {
		e.store.Put(&signal.Sample{Signal: signal.Age, Number: config.Age}, time.Time{})
	}
	return e
}

// Step lets time pass until now, takes in one input, and returns all that follows. With a nil input, only time passes.
// Deadlines on the way are met at their own times, on the readings of those times. If time has gone back, the engine
// first forgets its readings and timers.
func (e *Engine) Step(in Input, now time.Time) Output {
	t := &e.turn
	t.start(now)
	reset, isReset := in.(Reset)
	if isReset || now.Before(e.now) {
		t.forget(reset)
	}
	if !e.started {
		e.epoch, e.started = now, true
	}
	t.passTime(now)
	if in != nil {
		in.apply(t)
		t.watch()
	}
	return t.out
}

// NextDeadline returns the earliest time at which Step has something to do with no input.
func (e *Engine) NextDeadline() (next time.Time, found bool) {
	consider := func(due time.Time, ok bool) {
		if ok && (!found || due.Before(next)) {
			next, found = due, true
		}
	}
	if deadline, ok := e.machine.NextDeadline(); ok {
		consider(e.epoch.Add(deadline), true)
	}
	if len(e.held) > 0 {
		consider(e.held[0].until, true)
	}
	if e.watching {
		consider(e.store.NextChange(e.now))
	}
	return next, found
}

// Config returns what the engine was made with.
func (e *Engine) Config() Config { return e.config }

// Norm returns the norm in force.
func (e *Engine) Norm() *norm.Norm { return e.norm }

// Signals returns the signals that the engine takes. The caller must not change it.
func (e *Engine) Signals() signal.Table { return e.store.Table() }

// Reading returns a signal's latest sample as it stands, confirmed or not. It does not fill in the Detail.
func (e *Engine) Reading(name signal.Name, now time.Time) signal.Reading {
	return e.store.Reading(name, signal.Latest, now)
}

// adopt puts a norm in force. Deadlines and prohibitions go on only if the rules are the same.
func (e *Engine) adopt(n *norm.Norm) {
	if e.norm == nil || e.norm.RulesHash != n.RulesHash {
		options := sleec.MachineOptions{Explain: true}
		e.machine, e.spare, e.origins = n.Program.NewMachine(options), n.Program.NewMachine(options), origins{}
		e.machines++
	}
	e.norm, e.camera, e.conversation = n, camera{}, n.Language.Converse()
	e.watching = n.StartsOn("")
	e.store.SetTable(e.SignalsOf(n))
}

// SignalsOf returns the signals that the engine would take under a norm: those that its rules read and, for a service,
// those that show whether the resident is dressed or distressed.
func (e *Engine) SignalsOf(n *norm.Norm) signal.Table {
	needed := map[signal.Name]bool{signal.Clothing: e.service != nil}
	need := func(m *norm.Measure) {
		for _, name := range m.Signals {
			needed[name] = true
		}
	}
	for i := range n.Measures {
		need(&n.Measures[i])
	}
	if e.service != nil {
		need(&n.Distress)
	}
	table := slices.DeleteFunc(slices.Clone(n.Signals), func(s signal.Signal) bool { return !needed[s.Name] })
	if e.service != nil {
		listed := func(s signal.Signal) bool { return needed[s.Name] }
		table = append(table, slices.DeleteFunc(e.service.Signals(), listed)...)
	}
	for i := range table {
		row := &table[i]
		row.Limit(e.config.Limits[row.Name])
		row.Noisy = row.Noisy || slices.Contains(n.Distress.Signals, row.Name)
		if row.Name == signal.Temperature && e.config.SkinTemperature {
			row.Label = "skin_temperature"
		}
	}
	return table
}
