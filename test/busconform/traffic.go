package busconform

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/ros/bus"
)

func messagesCrossInOrder(t *testing.T, open Opener) {
	from, to := open.Node(t), open.Node(t)
	pub, sub := Connect(t, from, to, textTopic("order"))
	texts := []string{"first", "", strings.Repeat("long ", 40_000), "più corto"}
	for _, text := range texts {
		say(t, pub, text)
	}
	for _, text := range texts {
		assert.Equal(t, text, hear(t, to, sub))
	}
	requireEmpty(t, sub)

	require.NoError(t, to.Close())
	awaitListeners(t, pub, 0)
}

func fullQueueDropsOldest(t *testing.T, open Opener) {
	b := open.Node(t)
	topic := textTopic("queue")
	pub, deep := advertise(t, b, topic), subscribe(t, b, topic)
	topic.Depth = 2
	shallow := subscribe(t, b, topic)
	awaitListeners(t, pub, 2)
	for i := range 5 {
		say(t, pub, strconv.Itoa(i))
		require.Equal(t, strconv.Itoa(i), hear(t, b, deep))
	}
	assert.Equal(t, "3", hear(t, b, shallow))
	assert.Equal(t, "4", hear(t, b, shallow))
	requireEmpty(t, shallow)
}

func bestEffortHearsBoth(t *testing.T, open Opener) {
	b := open.Node(t)
	reliable, bestEffort := textTopic("kinds"), textTopic("kinds")
	bestEffort.Reliability = bus.BestEffort
	strict, lenient := subscribe(t, b, reliable), subscribe(t, b, bestEffort)
	careful, careless := advertise(t, b, reliable), advertise(t, b, bestEffort)
	awaitListeners(t, careful, 2)
	awaitListeners(t, careless, 1)

	say(t, careless, "careless")
	assert.Equal(t, "careless", hear(t, b, lenient))
	say(t, careful, "careful")
	assert.Equal(t, "careful", hear(t, b, lenient))
	assert.Equal(t, "careful", hear(t, b, strict))
}

func nothingIsLatchedUnlessAsked(t *testing.T, open Opener) {
	b := open.Node(t)
	pub := advertise(t, b, textTopic("latch"))
	say(t, pub, "old")
	sub := subscribe(t, b, textTopic("latch"))
	awaitListeners(t, pub, 1)
	say(t, pub, "new")
	assert.Equal(t, "new", hear(t, b, sub))

	latched := textTopic("kept")
	latched.Latched = true
	say(t, advertise(t, b, latched), "old")
	assert.Equal(t, "old", hear(t, b, subscribe(t, b, latched)))
}

func messageHasItsTimes(t *testing.T, open Opener) {
	b := open.Node(t)
	pub, sub := Connect(t, b, b, textTopic("times"))
	before := time.Now()
	say(t, pub, "hello")
	require.NoError(t, b.Wait(Timeout))
	after := time.Now()
	hear(t, b, sub)
	sent, arrived := sub.Times()
	assert.WithinRange(t, sent, before, after)
	assert.WithinRange(t, arrived, sent, after, "it is not the time of the taking")
}

func ownFlowHears(t *testing.T, open Opener) {
	from, to := open.Node(t, "-r", "__ns:=/room1"), open.Node(t, "-r", "__ns:=/room1")
	topic := textTopic("apart")
	topic.OwnFlow = true
	pub, sub := Connect(t, from, to, topic)
	say(t, pub, "hello")
	require.Eventually(t, func() bool {
		_, ok, err := sub.Take()
		return ok && err == nil
	}, Timeout, 5*time.Millisecond)
}

func malformedBytesArrive(t *testing.T, open Opener) {
	b := open.Node(t)
	pub, sub := Connect(t, b, b, textTopic("malformed"))
	hugeLength := []byte{0, 1, 0, 0, 0xff, 0xff, 0xff, 0xff}
	require.NoError(t, pub.Publish(hugeLength))
	assert.Equal(t, hugeLength, take(t, b, sub))
}

func waitTimesOut(t *testing.T, open Opener) {
	b := open.Node(t)
	require.NoError(t, b.Wait(0))
	subscribe(t, b, textTopic("silent"))
	b.Wake()
	require.NoError(t, b.Wait(-1))

	// The Wake is spent, so this must block.
	const timeout = 50 * time.Millisecond
	start := time.Now()
	require.NoError(t, b.Wait(timeout))
	assert.GreaterOrEqual(t, time.Since(start), timeout)
}

// requireWaitEnds fails unless an endless Wait returns once the cause has run on another goroutine.
func requireWaitEnds(t *testing.T, b bus.Bus, cause func()) {
	t.Helper()
	rescue := time.AfterFunc(Timeout, b.Wake)
	caused := make(chan struct{})
	go func() {
		defer close(caused)
		cause()
	}()
	require.NoError(t, b.Wait(-1))
	<-caused
	require.True(t, rescue.Stop(), "the wait did not end")
}

func wakeEndsWait(t *testing.T, open Opener) {
	b := open.Node(t)
	for range 200 {
		requireWaitEnds(t, b, b.Wake)
	}
}

func messageEndsWait(t *testing.T, open Opener) {
	from, to := open.Node(t), open.Node(t)
	require.NoError(t, to.Wait(0)) // The subscription comes after the first Wait.
	pub, sub := Connect(t, from, to, textTopic("arrival"))
	requireWaitEnds(t, to, func() { say(t, pub, "hello") })
	for range 20_000 { // The message still waits. A back end that can miss the end of a wait does so only now and then.
		requireWaitEnds(t, to, func() {})
	}
	assert.Equal(t, "hello", hear(t, to, sub))
}
