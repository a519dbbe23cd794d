package steer

import (
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// Slide moves the limit by some stops.
func Slide(v *scene.View, by int) intent.Intent {
	scale := v.Live.Scale()
	switch stop := max(0, min(scale.At+by, len(scale.Stops)-1)); {
	case stop != scale.At:
		return intent.Limit{To: scale.Threshold(stop)}
	case by < 0:
		return intent.Tell("The limit is at its lowest.")
	}
	return intent.Tell("The limit is at its highest: every wish may be used.")
}

// SlideFar moves the limit by a tenth of the scale.
func SlideFar(v *scene.View, direction int) intent.Intent {
	return Slide(v, direction*max(2, len(v.Live.Scale().Stops)/10))
}

// SlideToLeast moves the limit to the lowest at which everyone fits.
func SlideToLeast(v *scene.View) intent.Intent {
	scale := v.Live.Scale()
	return intent.Limit{To: scale.Threshold(scale.Stop(v.Least().Value))}
}

// AskLimit takes the limit as a choice, such as "2nd", or as a number.
func AskLimit(v *scene.View) intent.Intent {
	scale := v.Live.Scale()
	field := degreeField(v, scale.Stops[scale.At])
	return intent.Prompt("The worst that anyone may get (Ḡ1)", "set", field, func(typed string) (intent.Intent, error) {
		limit, err := parseDegree(v, typed)
		if limit > model.MaxNumber {
			limit = model.NoLimit
		}
		return intent.Limit{To: limit}, err
	})
}

// degreeField asks for a dissatisfaction, and says which choice a number amounts to.
func degreeField(v *scene.View, proposal model.Number) widget.Field {
	field := widget.Field{Value: proposal.String()}
	if !v.Say().Ranked() {
		return field
	}
	field.Help = "Type a choice such as 2nd, or a number of the scale: " + v.Say().Scale() + "."
	if short := v.Say().ShortLimit(proposal); degreeOfChoice(v, short) == proposal {
		field.Value = short
	}
	field.Echo = func(typed string) string {
		if degree, err := parseNumber(v, typed); err == nil {
			return "like " + text.Article(v.Say().Limit(degree))
		}
		return ""
	}
	return field
}

func parseDegree(v *scene.View, typed string) (model.Number, error) {
	if degree := degreeOfChoice(v, typed); degree != model.NoLimit {
		return degree, nil
	}
	return parseNumber(v, typed)
}

// degreeOfChoice gives the dissatisfaction of a choice such as "2nd", or [model.NoLimit] if it is none.
func degreeOfChoice(v *scene.View, typed string) model.Number {
	typed = strings.TrimSuffix(strings.ToLower(typed), " choice")
	for i, degree := range v.Live.Problem.Scale() {
		if typed == text.Ordinal(i+1) {
			return degree
		}
	}
	return model.NoLimit
}
