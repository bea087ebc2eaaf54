// Package fakebus is a bus.Bus in memory, with a clock that a test sets. It is for tests of the node's logic.
//
// The node runs as a coroutine of the test: it has the turn during Settle and Pass, and gives it back whenever it would
// block. So a test needs no locks and never waits, and the same test always takes the same course.
package fakebus

import (
	"context"
	"iter"
	"maps"
	"slices"
	"sync/atomic"
	"time"

	"fuzzysleec/internal/ros/bus"
)

// OwnFlow ends the name of a subscription that has a flow of its own.
const OwnFlow = " (own flow)"

// Message is one message that the node has published.
type Message struct {
	Topic string
	Data  []byte
}

// Bus is the node's side of the bus, and the test's. Topics go by the names that the node gave.
type Bus struct {
	// Published holds all that the node has published, in order.
	Published []Message
	// OnPublish, if set, sees each message as it goes out.
	OnPublish func(Message)

	topics  map[string]*Topic
	clients map[string]*Client
	wall    time.Time
	steady  time.Duration

	woken   atomic.Bool
	wakeAt  time.Duration
	block   func(struct{}) bool
	proceed func() (struct{}, bool)
}

// New returns a bus whose wall clock stands at start.
func New(start time.Time) *Bus {
	return &Bus{topics: map[string]*Topic{}, clients: map[string]*Client{}, wall: start}
}

// Start runs a node until it first blocks. The function that it returns ends the node, and gives run's error.
func (b *Bus) Start(run func(context.Context) error) (stop func() error) {
	ctx, cancel := context.WithCancel(context.Background())
	var err error
	proceed, finish := iter.Pull(func(block func(struct{}) bool) {
		b.block = block
		err = run(ctx)
	})
	b.proceed = proceed
	proceed()
	return func() error {
		cancel()
		finish()
		return err
	}
}

// Now returns the time on the wall clock, and on a steady one.
func (b *Bus) Now() (wall time.Time, steady time.Duration) { return b.wall, b.steady }

// SetClock sets the wall clock, while no time passes.
func (b *Bus) SetClock(wall time.Time) { b.wall = wall }

// Settle lets the node run until it has nothing to do.
func (b *Bus) Settle() { b.proceed() }

// Pass lets time go by. On the way, the node wakes only when it asked to.
func (b *Bus) Pass(span time.Duration) {
	b.Settle()
	end := b.steady + span
	for b.wakeAt <= end {
		b.Stall(b.wakeAt - b.steady)
		_, running := b.proceed()
		if !running {
			break
		}
	}
	b.Stall(end - b.steady)
}

// Stall lets time go by while the node does not run.
func (b *Bus) Stall(span time.Duration) { b.wall, b.steady = b.wall.Add(span), b.steady+span }

// Topic returns a topic that the node has opened, or nil. One with a flow of its own has OwnFlow after its name.
func (b *Bus) Topic(name string) *Topic { return b.topics[name] }

// Topics lists the topics that the node has opened.
func (b *Bus) Topics() []string { return slices.Sorted(maps.Keys(b.topics)) }

// Name implements bus.Bus.
func (*Bus) Name() string { return "/curtain_node" }

// Advertise implements bus.Bus. The topic has one listener until the test says otherwise.
func (b *Bus) Advertise(topic bus.Topic) (bus.Publisher, error) { return b.open(topic) }

// Subscribe implements bus.Bus. The topic has one matching publisher until the test says otherwise.
func (b *Bus) Subscribe(topic bus.Topic) (bus.Subscription, error) { return b.open(topic) }

func (b *Bus) open(topic bus.Topic) (*Topic, error) {
	peers := []bus.Peer{{Node: "/room", Type: topic.Type}}
	opened := &Topic{Topic: topic, Publishing: peers, Subscribing: peers, bus: b}
	if topic.OwnFlow {
		topic.Name += OwnFlow
	}
	b.topics[topic.Name] = opened
	_, _, err := topic.Check()
	return opened, err
}

// Serve implements bus.Bus. No request ever comes.
func (*Bus) Serve(string, string, func([]byte) ([]byte, error)) error { return nil }

// Wait implements bus.Bus.
func (b *Bus) Wait(timeout time.Duration) error {
	b.wakeAt = b.steady + timeout
	for !b.woken.Swap(false) && !b.hasMessages() && b.steady < b.wakeAt {
		if !b.block(struct{}{}) {
			break
		}
	}
	return nil
}

func (b *Bus) hasMessages() bool {
	for _, topic := range b.topics {
		if len(topic.waiting) > 0 {
			return true
		}
	}
	for _, client := range b.clients {
		if len(client.responses) > 0 {
			return true
		}
	}
	return false
}

// Wake implements bus.Bus.
func (b *Bus) Wake() { b.woken.Store(true) }

// Close implements bus.Bus.
func (*Bus) Close() error { return nil }
