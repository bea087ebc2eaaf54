// Package config embeds the shipped rules, profiles and languages, which are the defaults of both programs.
package config

import "embed"

// Files holds this folder.
//
//go:embed *
var Files embed.FS
