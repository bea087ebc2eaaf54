// Package replay plays a recording to the engine that the live node runs, and holds what it decides against what the
// node decided then, or what another profile would.
package replay

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm"
	"fuzzysleec/internal/record/bag"
	"fuzzysleec/internal/record/report"
	"fuzzysleec/internal/record/setup"
	"fuzzysleec/internal/ros/intake"
	"fuzzysleec/internal/ros/output"
	"fuzzysleec/internal/ros/params"
	"fuzzysleec/internal/ros/schema"
)

// Options says what to replay with.
type Options struct {
	Settings params.Settings
	// Compare is a second norm to decide by. It may be nil.
	Norm, Compare *norm.Norm
	// Namespace is the robot's. See the function of that name.
	Namespace string
	Remaps    []Remap
	// Report gets the evidence over time, and every output. It may be nil.
	Report *report.Builder
}

// Event is one thing that happened: a decision, a step, an alert, a reply or a note.
type Event struct {
	Time     time.Time
	Decision *Decision
	// Step is the replay's, and NodeStep is set if the bag has the node's steps. Either may come alone.
	Step     *engine.Step
	NodeStep *NodeStep
	Alert    *engine.Alert
	// OfRequest marks an alert that the answer to a request already speaks of.
	OfRequest bool
	Reply     *engine.Reply
	Note      *engine.Note
}

// Warning is what a reader must know before trusting the decisions. Its Fix is for whoever runs the replay.
type Warning struct{ Text, Fix string }

func (w Warning) String() string { return strings.TrimSuffix(w.Text+"; "+w.Fix, "; ") }

// Replay is a bag whose topics have been found. It runs once.
type Replay struct {
	Options
	Warnings []Warning
	// Advice lists what the node would say of these settings. It is about the robot, not the recording.
	Advice []string
	// Simulated is whether time follows /clock.
	Simulated bool

	bag             *bag.Bag
	sources         []*source
	today, compared *side
	sides           []*side
	// start is the robot's time at the first message, and offset is how far its clock is ahead of the log time.
	start  time.Time
	offset time.Duration
	// undated is set when a log time of 0 says nothing of when a message came.
	undated bool
}

// side is an engine with its ports: the sensors, and then the triggers.
type side struct {
	*engine.Engine
	ports []intake.Port
}

func newSide(s *params.Settings, n *norm.Norm) (*side, error) {
	e := curtain.NewEngine(n, s.Config)
	ports, err := s.Ports(e)
	return &side{e, slices.Concat(ports.Sensors, ports.Triggers)}, err
}

// decode reads a message of the named port. Another profile may take other signals, and so lack that port.
func (s *side) decode(port string, data []byte) engine.Input {
	i := slices.IndexFunc(s.ports, func(p intake.Port) bool { return p.Name == port })
	if i < 0 {
		return nil
	}
	return s.ports[i].Decode(data)
}

// New finds the topics and the clock.
func New(b *bag.Bag, o Options) (*Replay, error) {
	r := &Replay{Options: o, bag: b}
	r.Settings = o.Settings.Clone()
	r.Settings.Definitions = schema.Recorded(b.Definitions)
	asked, err := newSide(&r.Settings, r.Norm)
	if err != nil {
		return nil, err
	}
	r.Advice = r.Settings.Warnings(asked.Engine)
	if err := r.bind(asked.ports); err != nil {
		return nil, err
	}
	r.today, err = newSide(&r.Settings, r.Norm)
	if err != nil { // The types are now the bag's.
		return nil, err
	}
	for i := range r.today.ports {
		r.sources[i].port = &r.today.ports[i]
	}
	r.sides = []*side{r.today}
	if r.Compare != nil {
		r.compared, err = newSide(&r.Settings, r.Compare)
		if err != nil {
			return nil, fmt.Errorf("--compare: %w", err)
		}
		r.sides = append(r.sides, r.compared)
	}
	_, heard := r.Transcripts()
	if heard > 0 && math.IsNaN(r.Settings.Age) {
		r.warn("the resident's age is unknown, so distress is only a range", "give --age or --params-file")
	}
	return r, r.chooseClock()
}

// HasDecisions reports whether the bag holds the node's own decisions.
func (r *Replay) HasDecisions() bool { return len(r.only(decisionRole).topics) > 0 }

// HasSteps reports whether the topic of the node's steps was recorded, though it may have taken none.
func (r *Replay) HasSteps() bool { return len(named(r.bag, r.only(stepRole).name)) > 0 }

// Transcripts returns the topic of speech, and how many messages it has.
func (r *Replay) Transcripts() (topic string, messages int64) {
	s := r.only(speechRole)
	for _, t := range s.topics {
		messages += t.Messages
	}
	return s.name, messages
}

// Run hands each event to emit, in order, until that returns an error.
func (r *Replay) Run(emit func(Event) error) error {
	if r.Report != nil {
		r.Report.Setup(setup.Of(r.today.Engine))
	}
	p := player{Replay: r, judge: judge{Replay: r}, emit: emit, now: r.start}
	// Steps may come before any decision, which alone shows what rules the node had.
	err := r.scan([]*source{r.only(decisionRole)}, func(_ *source, m *bag.Message) bool {
		var d engine.Decision
		if (*output.Decision)(&d).Decode(m.Data) == nil {
			p.judge.learn(&d)
		}
		return true
	})
	if err != nil {
		return err
	}
	topics, readers := wants(r.sources)
	err = r.bag.Read(topics, func(m *bag.Message) error {
		if m.Want == bag.Lost {
			p.lose(m)
		} else {
			p.play(readers[m.Want], m)
		}
		return p.release(p.logged)
	})
	if err != nil || r.bag.Messages == 0 {
		return err
	}
	p.finish()
	return p.release(math.MaxInt64)
}

func (r *Replay) warn(text, fix string) { r.Warnings = append(r.Warnings, Warning{text, fix}) }
