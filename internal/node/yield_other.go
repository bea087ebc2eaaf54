//go:build !linux

package node

func yield() {}
