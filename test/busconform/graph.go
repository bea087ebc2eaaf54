package busconform

import (
	"bytes"
	"context"
	_ "embed" // for client.py
	"errors"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/ros/bus"
	"fuzzysleec/internal/ros/msg"
)

const typesService = "rcl_interfaces/srv/GetParameterTypes"

//go:embed client.py
var client string

func awaitPublishers(t *testing.T, sub bus.Subscription, want ...bus.Peer) {
	t.Helper()
	require.EventuallyWithT(t, func(t *assert.CollectT) {
		peers, err := sub.Publishers()
		require.NoError(t, err)
		assert.ElementsMatch(t, want, peers)
	}, Timeout, 5*time.Millisecond)
}

func publishersAreListed(t *testing.T, open Opener) {
	sub := subscribe(t, open.Node(t, "-r", "in:=/pulse"), textTopic("in"))
	awaitPublishers(t, sub)

	careless, other := open.Node(t, "-r", "__ns:=/room1"), open.Node(t, "-r", "__node:=other")
	advertise(t, careless, bus.Topic{Name: "/pulse", Type: msg.StringType, Reliability: bus.BestEffort, Depth: 1})
	advertise(t, other, bus.Topic{Name: "/pulse", Type: "std_msgs/msg/Int32", Depth: 1})
	stays := bus.Peer{Node: "/other", Type: "std_msgs/msg/Int32"}
	awaitPublishers(t, sub, stays, bus.Peer{Node: "/room1/conform", Type: msg.StringType, Reliability: bus.BestEffort})

	listeners, err := sub.Subscribers()
	require.NoError(t, err)
	assert.Equal(t, []bus.Peer{{Node: "/conform", Type: msg.StringType}}, listeners)

	require.NoError(t, careless.Close())
	awaitPublishers(t, sub, stays)
}

func badServicesAreNamed(t *testing.T, open Opener) {
	b := open.Node(t)
	for want, service := range map[string][2]string{
		"package absent_msgs": {"a", "absent_msgs/srv/Thing"},
		"no service Absent":   {"a", "rcl_interfaces/srv/Absent"},
		"not a service type":  {"a", msg.StringType},
		"two words":           {"two words", typesService},
	} {
		err := b.Serve(service[0], service[1], nil)
		assert.ErrorContains(t, err, want)
		_, err = b.Connect(service[0], service[1])
		assert.ErrorContains(t, err, want)
	}
}

// answerTypes answers a request for one name, well or badly as that name says.
func answerTypes(name string) ([]byte, error) {
	good := []byte{0, 1, 0, 0, 2, 0, 0, 0, 7, 9}
	switch name {
	case "fail":
		return good, errors.New("the handler failed")
	case "empty":
		return nil, nil
	case "cut":
		return good[:6], nil
	default:
		return good, nil
	}
}

func serviceOutlivesFailures(t *testing.T, open Opener) {
	b := open.Node(t, "-r", "__ns:=/room1")
	ctx, stop := context.WithTimeout(t.Context(), 2*Timeout)
	defer stop()
	var printed bytes.Buffer
	python := exec.CommandContext(ctx, "python3", "-c", client)
	python.Stdout, python.Stderr = &printed, os.Stderr

	var asked []string
	gone := false
	err := b.Serve("~/types", typesService, func(request []byte) ([]byte, error) {
		// After the header come the count of names, the first one's length, and its text.
		name, _, _ := bytes.Cut(request[12:], []byte{0})
		asked = append(asked, string(name))
		gone = string(name) == "gone"
		if gone {
			stop()
			assert.Error(t, python.Wait())
		}
		return answerTypes(string(name))
	})
	require.NoError(t, err)
	require.NoError(t, python.Start())
	for !gone && ctx.Err() == nil {
		require.NoError(t, b.Wait(Timeout))
	}
	require.Equal(t, []string{"fail", "empty", "cut", "good", "gone"}, asked)
	assert.Equal(t, "[7, 9] [False, False, False]\n", printed.String())

	pub, sub := Connect(t, b, b, textTopic("after_requests"))
	say(t, pub, "still works")
	assert.Equal(t, "still works", hear(t, b, sub))
}

func aClientGetsEachResponseByItsID(t *testing.T, open Opener) {
	b := open.Node(t, "-r", "__ns:=/room1")
	client, err := b.Connect("types", typesService)
	require.NoError(t, err)
	assert.Equal(t, "/room1/types", client.Name())
	assert.False(t, client.Available())
	_, err = client.Send([]byte{0, 1, 0, 0, 9})
	require.Error(t, err, "the request is cut short")

	require.NoError(t, b.Serve("types", typesService, func([]byte) ([]byte, error) { return answerTypes("good") }))
	require.Eventually(t, client.Available, Timeout, 5*time.Millisecond)
	for range 3 {
		sent, err := client.Send([]byte{0, 1, 0, 0, 0, 0, 0, 0})
		require.NoError(t, err)
		var answered int64
		var response []byte
		for deadline := time.Now().Add(Timeout); response == nil; {
			require.NoError(t, b.Wait(Timeout))
			require.True(t, time.Now().Before(deadline), "no response ended the wait")
			answered, response, err = client.Take()
			require.NoError(t, err)
		}
		assert.Equal(t, sent, answered)
		assert.Equal(t, []byte{2, 0, 0, 0, 7, 9}, response[4:10])
	}
}
