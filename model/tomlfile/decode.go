package tomlfile

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/BurntSushi/toml"
)

// decode turns a text that the scanner has passed into maps. The TOML library would
// take most of the time and memory of loading, so it gets only what is not plain.
func decode(text string) (map[string]any, *remark) {
	if root, ok := decodePlain(text); ok {
		return root, nil
	}
	return decodeByLibrary(text)
}

func decodeByLibrary(text string) (root map[string]any, mistake *remark) {
	defer func() {
		// The library panics on some syntax that it does not expect.
		if recover() != nil {
			mistake = &remark{line: 1, message: "this is not valid TOML; check its quotes and brackets"}
		}
	}()
	var decoded any
	if _, err := toml.Decode(text, &decoded); err != nil {
		problem, _ := errors.AsType[toml.ParseError](err)
		return nil, &remark{line: lineAt(text, min(max(problem.Position.Start, 0), len(text))), message: reword(problem.Message)}
	}
	root, _ = decoded.(map[string]any)
	return root, nil
}

var definedTwice = regexp.MustCompile(`^Key '(.*)' (has already been defined|was already created)`)

func reword(message string) string {
	if match := definedTwice.FindStringSubmatch(message); match != nil {
		return fmt.Sprintf("%s is given twice; keep one, or add the [[header]] that should come between them", match[1])
	}
	switch {
	case strings.Contains(message, "escape"), strings.Contains(message, "hexadecimal digits after"):
		return `a backslash within "text" begins an escape; write \\ for the backslash itself`
	case strings.Contains(message, "out of range"):
		return "this number is far too large; write a smaller one or, for an id, put it in quotes"
	case strings.Contains(message, "control character"):
		return "there is an invisible control character on this line; type the line again"
	}
	return message + "; mend this line"
}
