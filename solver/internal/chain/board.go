// Package chain finds the least disruptive chain of moves from a given assignment:
// one that gives a task a particular unit, or one that fills a further place.
//
// A chain is a shortest path in the assignment's residual graph. Following a used
// pair backwards takes a task out of its unit, and following another forwards
// puts it into a new one.
package chain

import (
	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// Board is the residual graph of an assignment, in which each unit has the places
// bought so far and could have one more. It is not safe for concurrent use.
type Board struct {
	*network.Seated
	graph    *flow.Graph
	roles    []network.Role // by link
	sink     int32
	unplaced int32 // the node through which unassigned places pass

	degrees     []degreeCount // of the pairs in use, the worst first
	fewestMoves bool          // moves from the published result count for more than G2
	demandOf    []int32       // by task: its first demand
	shared      map[route]*tree
}

// NewBoard takes a valid assignment, complete or partial, and the network [network.Around] it.
func NewBoard(n *network.Network, a model.Assignment) *Board {
	b := &Board{
		Seated: n.Seated(a), sink: int32(n.Nodes), unplaced: int32(n.Nodes + 1),
		fewestMoves: n.Problem.MoveRule() == model.FewestMoves,
		demandOf:    make([]int32, len(n.Problem.Tasks)),
	}
	for d := len(n.Demands) - 1; d >= 0; d-- {
		b.demandOf[n.Demands[d].Task] = int32(d)
	}
	b.degrees = countDegrees(b.Seated)
	l := &layout{board: b}
	l.addEdges()
	l.addUnassignedPlaces()
	l.addExits()
	l.addNewPlaces()
	b.setLinks(l.links, l.roles)
	return b
}

func (b *Board) setLinks(links []flow.Link, roles []network.Role) {
	b.graph = flow.NewGraph(b.Nodes+2, len(links), func(i int) flow.Link { return links[i] })
	b.roles = roles
	b.shared = map[route]*tree{}
}

// step gives the meaning of an arc, and whether it follows its link forwards.
func (b *Board) step(arc int32) (role network.Role, forwards bool) {
	link := b.graph.LinkOf[arc]
	return b.roles[link], b.graph.Forward[link] == arc
}

// taskAt gives the task that a node belongs to, or nobody.
func (b *Board) taskAt(node int32) int32 {
	if d := b.DemandAt(node); int(d) < len(b.Demands) {
		return b.Demands[d].Task
	}
	return nobody
}

// layout gathers the links of a board.
type layout struct {
	board *Board
	links []flow.Link
	roles []network.Role
}

func (l *layout) add(role network.Role, link flow.Link) {
	l.links = append(l.links, link)
	l.roles = append(l.roles, role)
}

func (l *layout) addEdges() {
	b := l.board
	for e := range b.Edges {
		l.add(b.Role(e), b.Link(b.Usage, e))
	}
}

// addUnassignedPlaces lets a task gain a place that it lacks, or lose one that
// no pin or guarantee secures.
func (l *layout) addUnassignedPlaces() {
	b := l.board
	for d := range int32(len(b.Demands)) {
		link := flow.Link{From: d, To: b.unplaced, Room: b.Loads[d], Back: int32(b.LeftOut(d))}
		if demand := b.Demands[d]; demand.Pinned || len(b.Problem.Guarantees(int(demand.Task))) > 0 {
			link.Room = 0
		}
		l.add(network.Role{Kind: network.LeftOut, Index: d}, link)
	}
}

// addExits lets an outlet's load rise into its next place, or fall out of its last.
func (l *layout) addExits() {
	b := l.board
	for exit := range b.Exits() {
		link := flow.Link{From: exit.From, To: b.sink}
		taken := b.Loads[exit.From] - exit.Before
		if 0 <= taken && taken < exit.Places {
			link.Room = 1
		}
		if 0 < taken && taken <= exit.Places && exit.Kind != network.RequiredPlace {
			link.Back = 1
		}
		if link.Room+link.Back > 0 {
			l.add(exit.Role, link)
		}
	}
}

func (l *layout) addNewPlaces() {
	b := l.board
	for o, outlet := range b.Outlets {
		if place := NextPlace(b.Problem, outlet.Unit, b.Load(outlet.Unit)); place.Kind == NewPlace {
			role := network.Role{Kind: network.NewPlace, Index: int32(o), Price: place.Price}
			l.add(role, flow.Link{From: outlet.Node, To: b.sink, Room: 1})
		}
	}
}
