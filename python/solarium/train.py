"""Trains a player for Sol by PPO, against its past selves and the rule-based players.

    python -m solarium.train runs/mine --decisions 100e6 --seed 1

The folder gets `player.weights`, which the page and the command line load, and a checkpoint. The
same command goes on from that checkpoint.
"""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field, fields
from itertools import accumulate
from pathlib import Path

import numpy as np

import solarium
from solarium import Character, Player, Rewards, SolVectorEnv, Weights, Widths
from solarium._training_set import TrainingSet
from solarium.players import Moves, feature_names

try:
    import torch
    from torch import Tensor, nn
except ModuleNotFoundError:
    sys.exit("Training needs PyTorch: pip install torch")

CHECKPOINT_VERSION = 1
LAST_KEYS = [solarium.FEATURE_NAMES.index(f"fight.last_key_{axis}") for axis in "xy"]
KEYS = torch.tensor([[0, 0], [1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]])
# A weights file holds numbers below 8.
MAX_WEIGHT = 7.99
# A network that starts from given weights waits so many updates for its new critic.
CRITIC_UPDATES = 20


@dataclass(frozen=True)
class Config:
    """Each field is a flag of the command."""

    seed: int = 1
    decisions: float = field(default=100e6, metadata={"help": "how long to train"})
    moves: str = field(default="classic", metadata={"help": "classic, or all on many stages"})
    start: str = field(default="", metadata={"help": "a learned player or a file to start from"})
    ability: int = field(default=Widths.ability, metadata={"help": "neurons for each ability"})
    first: int = field(default=Widths.first, metadata={"help": "neurons in the first layer"})
    second: int = field(default=Widths.second, metadata={"help": "and in the second"})
    groups: int = field(default=16, metadata={"help": "each has one opponent at a time"})
    group_size: int = field(default=128, metadata={"help": "matches in a group"})
    horizon: int = field(default=32, metadata={"help": "steps between updates"})
    minibatches: int = 8
    learning_rate: float = 2e-3
    gamma: float = 0.988
    gae_lambda: float = 0.9
    clip: float = 0.2
    entropy: float = field(default=0.01, metadata={"help": "falls to a tenth by the end"})
    key_cost: float = field(default=5e-4, metadata={"help": "for each key pressed or let go"})
    searches: int = field(default=12, metadata={"help": "atlases of characters to train on"})
    balanced: int = field(default=0, metadata={"help": "and balanced searches with --moves"})
    balanced_classic: int = field(default=0, metadata={"help": "and those with classic moves"})
    temperature: float = field(default=0.5, metadata={"help": "of the saved player's choices"})

    @property
    def widths(self) -> Widths:
        moves: Moves = "all" if self.moves == "all" else "classic"
        return Widths(ability=self.ability, first=self.first, second=self.second, moves=moves)


class Layout:
    """An observation has three parts: the fight, each own ability, and all six's fixed stats."""

    def __init__(self, moves: Moves) -> None:
        names = feature_names(moves)
        self.abilities_start = names.index("ability_1.castable")
        self.stats_start = names.index("my_stats_1.owner_radius")
        self.size = len(names)

    def own_abilities(self, state: Tensor) -> Tensor:
        return torch.unflatten(state[..., self.abilities_start :], -1, (3, -1)).movedim(-2, 0)


def options_first(layer: nn.Module, inputs: Tensor) -> Tensor:
    weights, biases = layer.parameters()
    scores = weights @ inputs.flatten(0, -2).T + biases[:, None]
    return scores.view(-1, *inputs.shape[:-1])


class Policy(nn.ModuleDict):
    """The network of a weights file, in floating point."""

    def __init__(self, widths: Widths) -> None:
        super().__init__({name: nn.Linear(*shape) for name, shape in widths.layers().items()})
        self.widths, self.layout = widths, Layout(widths.moves)
        for name, parameter in self.named_parameters():
            if name.endswith("bias"):
                nn.init.zeros_(parameter)
            else:
                nn.init.orthogonal_(parameter, 0.01 if name.startswith(("dir", "cast")) else 0.8)

    @torch.no_grad()
    def start_from(self, given: Weights, temperature: float) -> None:
        """Takes over a network that is no wider and reads no more, and plays as that does."""
        own_start, start = self.layout.abilities_start, Layout(given.widths.moves).abilities_start
        for name, parts in given.to_layers().items():
            scale = temperature if name in ("direction", "cast") else 1
            weights, biases = (torch.from_numpy(part) * scale for part in parts)
            columns = torch.arange(weights.shape[1])
            if name == "first":
                columns[start:] += own_start - start
            own_weights, own_biases = self[name].parameters()
            too_wide = len(biases) > len(own_biases) or columns[-1] >= own_weights.shape[1]
            if too_wide or given.widths.character != self.widths.character:
                raise ValueError(f"--start has {given.widths}, which do not fit {self.widths}")
            # New neurons keep their random weights, but no old one listens to them yet.
            own_weights[: len(biases)] = 0
            own_weights[: len(biases), columns] = weights
            own_biases[: len(biases)] = biases

    def offsets(self, stats: Tensor) -> tuple[Tensor, Tensor]:
        """What the two characters add to the sums of the first layer, and of each ability's."""
        each = torch.relu_(self["stats"](stats.unflatten(-1, (6, -1))))
        both = torch.relu_(self["matchup"](each.unflatten(1, (2, 3)).sum(2).flatten(1)))
        roles = torch.relu_(
            self["role"](torch.cat([each[:, :3], both[:, None].expand(-1, 3, -1)], 2))
        )
        return self["first_offset"](both), self["ability_offset"](roles.transpose(0, 1))[:, None]

    def forward(self, state: Tensor, offsets: tuple[Tensor, Tensor]) -> tuple[Tensor, Tensor]:
        """The scores of the directions but standing still, and those of each ability's cast.

        `state` is indexed by step, match and feature. The scores have their options first, as
        that makes the softmax of a few options many times faster.
        """
        own = torch.relu_(self["ability"](self.layout.own_abilities(state)).add_(offsets[1]))
        inputs = torch.cat([state[..., : self.layout.abilities_start], own.sum(0)], -1)
        hidden = torch.relu_(self["second"](torch.relu_(self["first"](inputs).add_(offsets[0]))))
        choices = torch.relu_(self["choice"](own).add_(self["intent"](hidden)))
        return options_first(self["direction"], hidden), options_first(self["cast"], choices)

    def weights(self, temperature: float = 1.0) -> Weights:
        layers = {}
        for name, layer in self.items():
            scale = 1 / temperature if name in ("direction", "cast") else 1
            weights, biases = (each.detach().numpy() * scale for each in layer.parameters())
            layers[name] = (weights.clip(-MAX_WEIGHT, MAX_WEIGHT), biases)
        return Weights.from_layers(self.widths, layers)


class Critic(nn.Module):
    """Estimates the rewards to come. Only training needs it."""

    def __init__(self, layout: Layout) -> None:
        super().__init__()
        stats = (layout.size - layout.stats_start) // 6
        self.stats = nn.Sequential(nn.Linear(stats, 48), nn.ReLU(True))
        self.matchup = nn.Sequential(nn.Linear(96, 96), nn.ReLU(True), nn.Linear(96, 96))
        self.first = nn.Linear(layout.stats_start, 96, bias=False)
        self.rest = nn.Sequential(nn.ReLU(True), nn.Linear(96, 48), nn.ReLU(True), nn.Linear(48, 1))

    def offset(self, stats: Tensor) -> Tensor:
        offset: Tensor = self.matchup(self.stats(stats.unflatten(-1, (2, 3, -1))).sum(2).flatten(1))
        return offset

    def forward(self, state: Tensor, offset: Tensor) -> Tensor:
        values: Tensor = self.rest(self.first(state).add_(offset))
        return values.squeeze(-1)


class Muon(torch.optim.SGD):
    """Momentum whose steps are orthogonalised (Jordan et al., 2024).

    PyTorch's own works in bfloat16, which many processors do thirty times as slowly.
    """

    def __init__(self, matrices: list[nn.Parameter]) -> None:
        super().__init__(matrices, momentum=0.9, weight_decay=0.01)

    @torch.no_grad()
    def step(self, closure: None = None) -> None:  # type: ignore[override]
        [group] = self.param_groups
        for matrix in group["params"]:
            momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
            momentum.lerp_(matrix.grad, 1 - group["momentum"])
            change = matrix.grad.lerp(momentum, group["momentum"])
            is_tall = matrix.shape[0] > matrix.shape[1]
            change = (change.T if is_tall else change) / (change.norm() + 1e-12)
            # Each Newton-Schulz round brings the singular values nearer to 1.
            for _ in range(5):
                gram = change @ change.T
                polynomial = gram.addmm(gram, gram, beta=-4.775, alpha=2.0315)
                change = change.addmm(polynomial, change, beta=3.4445)
            # The factor gives the step the size of one of Adam's.
            size = group["lr"] * 0.2 * max(matrix.shape) ** 0.5
            matrix.mul_(1 - group["lr"] * group["weight_decay"])
            matrix.sub_(change.T if is_tall else change, alpha=size).clamp_(-MAX_WEIGHT, MAX_WEIGHT)


def choose(
    own: Tensor, scores: tuple[Tensor, Tensor], pick: Callable[[int, Tensor], Tensor]
) -> tuple[Tensor, Tensor, Tensor]:
    """Lets `pick` choose each part of an action, given the chances of the part's options.

    `own` has the features of the player's abilities. Returns the actions, the log of their chance,
    and the entropy of the choice.
    """
    directions, casts = scores
    nothing = torch.zeros_like(directions[:1])
    abilities = casts[0].where(own[..., 0] > 0, -50.0)
    chosen: list[Tensor] = []
    log_chance = entropy = nothing[0]
    for part, options in enumerate([directions, abilities, casts[1:4], casts[4:7]]):
        # Lead and side are those of the chosen ability. They count only if there is one.
        is_aim = part >= 2
        counts = chosen[1].clamp(max=1) if is_aim else 1
        options = (
            (options * one_hot(chosen[1] - 1, 3)).sum(1)
            if is_aim
            else torch.cat([nothing, options])
        )
        logs = options.log_softmax(0)
        chosen.append(pick(part, logs.exp()))
        log_chance = log_chance + counts * (logs * one_hot(chosen[part], len(logs))).sum(0)
        entropy = entropy - counts * (logs * logs.exp()).sum(0)
    return torch.stack(chosen), log_chance, entropy


def one_hot(indices: Tensor, count: int) -> Tensor:
    return (indices == torch.arange(float(count))[:, None, None]).float()


@dataclass
class Rollout:
    """The steps between two updates, by step and then by match."""

    states: Tensor
    stats: Tensor
    """One row for each match, so the steps after an episode's end do not count."""
    counts: Tensor
    actions: Tensor
    log_chances: Tensor
    advantages: Tensor
    returns: Tensor

    def of_matches(self, matches: Tensor) -> Rollout:
        states, stats, *rest = vars(self).values()
        return Rollout(
            states.index_select(1, matches), stats[matches], *(each[..., matches] for each in rest)
        )


class Trainer:
    def __init__(self, config: Config) -> None:
        torch.manual_seed(config.seed)
        self.config, self.updates = config, 0
        self.policy = Policy(config.widths)
        self.layout = self.policy.layout
        self.critic = Critic(self.layout)
        self.networks = nn.ModuleList([self.policy, self.critic])
        parameters = list(self.networks.parameters())
        # Muon suits the hidden layers' matrices, and Adam the biases and the outputs.
        hidden = [each for each in parameters if each.ndim == 2 and len(each) > 8]
        others = [each for each in parameters if each.ndim < 2 or len(each) <= 8]
        self.optimisers = [
            Muon(hidden),
            torch.optim.Adam(others, eps=1e-5, fused=True),
        ]
        self.past_selves: list[Weights] = []
        self.evolved: list[Character] = []

    @property
    def decisions(self) -> int:
        return self.updates * self.config.groups * self.config.group_size * self.config.horizon

    def start_matches(self) -> None:
        config = self.config
        self.random = np.random.default_rng([config.seed, self.updates])
        torch.manual_seed(self.random.integers(2**32))
        shape = (config.groups, config.group_size)
        self.observations = np.zeros((*shape, self.layout.size), np.float32)
        self.is_over = np.zeros(shape, np.bool_)
        self.groups = [self.new_group(index) for index in range(config.groups)]

    def new_group(self, index: int) -> SolVectorEnv:
        moves = self.policy.widths.moves
        training_set = TrainingSet(self.evolved, moves, self.random)
        group = SolVectorEnv(
            self.config.group_size,
            self.opponent(),
            seat=index % 2,
            characters=[training_set.pair() for _ in range(self.config.group_size)],
            stage=training_set.stage(),
            moves=moves,
            # A hit is worth a little more than it costs, so that hiding does not pay.
            rewards=Rewards(damage_dealt=1 / 5000, damage_taken=1 / 8000),
            copy=False,
        )
        self.observations[index], _ = group.reset(seed=int(self.random.integers(2**63)))
        self.is_over[index] = False
        return group

    def opponent(self) -> Player:
        kind = self.random.random()
        if kind < 0.22:
            names = ["classic", "described", "beginner", "idle"]
            return str(self.random.choice(names, p=[0.65, 0.2, 0.1, 0.05]))
        if kind < 0.5 and self.past_selves:
            return self.past_selves[int(len(self.past_selves) * self.random.random() ** 0.5)]
        return self.policy.weights(self.random.uniform(self.config.temperature, 1))

    def act(
        self, state: Tensor, offsets: tuple[Tensor, Tensor], value_offset: Tensor, uniform: Tensor
    ) -> tuple[Tensor, Tensor, Tensor]:
        def draw(part: int, chances: Tensor) -> Tensor:
            running = torch.stack(list(accumulate(chances)))
            return (running[:-1] < uniform[part] * running[-1]).float().sum(0)

        own = self.layout.own_abilities(state)
        actions, log_chances, _ = choose(own, self.policy(state, offsets), draw)
        return actions[:, 0], log_chances[0], self.critic(state, value_offset)[0]

    @torch.no_grad()
    def play(self) -> Rollout:
        config, stats_start = self.config, self.layout.stats_start
        steps, shape, matches = config.horizon, self.is_over.shape, self.is_over.size
        observations = torch.from_numpy(self.observations).flatten(0, 1)
        stats = observations[:, stats_start:].clone()
        offsets = (self.policy.offsets(stats), self.critic.offset(stats))
        states, actions = torch.empty(steps, matches, stats_start), torch.empty(4, steps, matches)
        log_chances, values = torch.empty(steps, matches), torch.empty(steps + 1, matches)
        rewards = np.zeros((steps, *shape), np.float32)
        terminated, was_over = np.zeros((2, steps, *shape), np.bool_)
        for step in range(steps):
            states[step], was_over[step] = observations[:, :stats_start], self.is_over
            chosen = self.act(states[step : step + 1], *offsets, torch.rand(4, matches))
            actions[:, step], log_chances[step], values[step] = chosen
            by_group = chosen[0].T.long().reshape(*shape, 4).contiguous().numpy()
            for at, group in enumerate(self.groups):
                self.observations[at], rewards[step, at], ended, late, _ = group.step(by_group[at])
                terminated[step, at], self.is_over[at] = ended, ended | late
        values[steps] = self.critic(observations[:, :stats_start], offsets[1])

        counts = (torch.from_numpy(was_over).flatten(1).cumsum(0) == 0).float()
        discounts = config.gamma * torch.from_numpy(~terminated).flatten(1)
        key_changes = (KEYS[actions[0].long()] - states[..., LAST_KEYS]).abs().sum(-1)
        gains = torch.from_numpy(rewards).flatten(1) - config.key_cost * key_changes
        advantages = (gains + discounts * values[1:] - values[:-1]) * counts
        for step in reversed(range(steps - 1)):
            advantages[step] += discounts[step] * config.gae_lambda * advantages[step + 1]
        returns = advantages + values[:-1]
        advantages = (advantages - advantages.mean()) / (advantages.std() + 1e-8)
        return Rollout(states, stats, counts, actions, log_chances, advantages, returns)

    def loss(self, batch: Rollout, entropy_weight: float) -> Tensor:
        scores = self.policy(batch.states, self.policy.offsets(batch.stats))
        own = self.layout.own_abilities(batch.states)
        _, log_chances, entropy = choose(own, scores, lambda part, _: batch.actions[part])
        ratio = (log_chances - batch.log_chances).exp()
        clipped = ratio.clamp(1 - self.config.clip, 1 + self.config.clip)
        gain = torch.minimum(ratio * batch.advantages, clipped * batch.advantages)
        error: Tensor = self.critic(batch.states, self.critic.offset(batch.stats)) - batch.returns
        return ((error.square() - gain - entropy_weight * entropy) * batch.counts).mean()

    def update(self) -> None:
        config, rollout = self.config, self.play()
        remaining = max(0.0, 1 - self.decisions / config.decisions)
        for optimiser in self.optimisers:
            optimiser.param_groups[0]["lr"] = config.learning_rate * (0.02 + 0.98 * remaining)
        entropy_weight = config.entropy * (0.1 + 0.9 * remaining)
        for matches in torch.randperm(len(rollout.stats)).chunk(config.minibatches):
            self.networks.zero_grad()
            self.loss(rollout.of_matches(matches), entropy_weight).backward()
            if config.start and self.updates < CRITIC_UPDATES:
                self.policy.zero_grad(set_to_none=False)
            for network in self.networks:
                nn.utils.clip_grad_norm_(network.parameters(), 1.0, foreach=True)
            for optimiser in self.optimisers:
                optimiser.step()
        self.updates += 1
        # A group lasts for a few episodes, and then gets a new opponent and new characters.
        if self.updates % 3 == 0:
            index = self.updates // 3 % config.groups
            self.groups[index] = self.new_group(index)
        if self.updates % 100 == 0:
            self.past_selves.append(self.policy.weights(config.temperature))

    def save(self, folder: Path) -> None:
        checkpoint = {
            "version": CHECKPOINT_VERSION,
            "config": asdict(self.config),
            "updates": self.updates,
            "networks": self.networks.state_dict(),
            "optimisers": [each.state_dict() for each in self.optimisers],
            "past_selves": [each.file for each in self.past_selves],
            "evolved": [each.text for each in self.evolved],
        }
        # Renaming is one step, so an interrupted save leaves the last file whole.
        partial = folder / "partial"
        torch.save(checkpoint, partial)
        partial.replace(folder / "checkpoint.pt")
        self.policy.weights(self.config.temperature).save(partial)
        partial.replace(folder / "player.weights")

    def load(self, path: Path) -> None:
        try:
            checkpoint = torch.load(path, weights_only=True)
            version = checkpoint["version"]
        except Exception as error:
            sys.exit(f"{path} is not a whole checkpoint ({type(error).__name__})")
        if version != CHECKPOINT_VERSION:
            sys.exit(f"{path} has version {version}, but this reads version {CHECKPOINT_VERSION}")
        stored_config = asdict(Config()) | checkpoint["config"]
        for name in (
            "seed",
            "moves",
            "ability",
            "first",
            "second",
            "groups",
            "group_size",
            "horizon",
        ):
            if (stored := stored_config[name]) != getattr(self.config, name):
                sys.exit(f"{path} was trained with --{name.replace('_', '-')} {stored}")
        self.updates = checkpoint["updates"]
        self.networks.load_state_dict(checkpoint["networks"])
        for optimiser, state in zip(self.optimisers, checkpoint["optimisers"], strict=True):
            optimiser.load_state_dict(state)
        self.past_selves = [Weights(file) for file in checkpoint["past_selves"]]
        self.evolved = [Character(text) for text in checkpoint["evolved"]]

    def begin(self, threads: int) -> None:
        """Takes the weights to start from, and evolves characters to train on."""
        config = self.config
        if config.start:
            is_shipped = config.start in solarium.COMPUTERS
            given = Weights.shipped(config.start) if is_shipped else Weights.load(config.start)
            self.policy.start_from(given, config.temperature)
        runs = [None] * config.searches + [config.moves] * config.balanced
        runs += ["classic"] * config.balanced_classic
        seeds = np.random.default_rng(config.seed).integers(2**32, size=len(runs))
        for moves, seed in zip(runs, seeds, strict=True):
            run = solarium.evolve(
                "balanced" if moves else "atlas",
                # The gallery is among the starters, and players are tested on it.
                from_random=True,
                settings={"moves": moves} if moves else None,
                seed=int(seed),
                threads=threads,
            )
            self.evolved += [found.character for found in run.found]

    def report(self) -> str:
        players = (self.policy.weights(self.config.temperature), "classic")
        results = [
            solarium.match(each, each, players=players, repeats=32, seed=self.updates, threads=1)
            for each in solarium.designed() + self.evolved[::20]
        ]
        points = np.mean([each.points for each in results])
        return (
            f"{self.decisions / 1e6:7.1f} M decisions, {points:.1%} of the points against classic"
        )


def parse_arguments() -> tuple[Config, argparse.Namespace]:
    parser = argparse.ArgumentParser(
        "python -m solarium.train",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("folder", type=Path, help="where the weights and the checkpoint go")
    parser.add_argument("--threads", type=int, default=1, help="(default: 1)")
    for each in fields(Config):
        flag, text = each.name.replace("_", "-"), each.metadata.get("help", "")
        help_text = f"{text} (default: %(default){'s' if each.type == 'str' else 'g'})"
        parser.add_argument(
            f"--{flag}", type=type(each.default), default=each.default, help=help_text
        )
    arguments = parser.parse_args()
    settings = {each.name: getattr(arguments, each.name) for each in fields(Config)}
    for name, value in (settings | {"threads": arguments.threads}).items():
        may_be_zero = name in ("seed", "entropy", "key_cost", "searches") or "balanced" in name
        if not (isinstance(value, str) or 0 < value < float("inf") or (may_be_zero and value == 0)):
            least = "0 or more" if may_be_zero else "above 0"
            parser.error(f"--{name.replace('_', '-')} must be {least}, but is {value}")
    if arguments.minibatches > arguments.groups * arguments.group_size:
        parser.error("--minibatches must not be more than the matches of all groups")
    if arguments.moves not in ("classic", "all"):
        parser.error("--moves must be classic or all")
    for name in ("ability", "first", "second"):
        if settings[name] % 8 or not 16 <= settings[name] <= 512:
            parser.error(f"--{name} must be a multiple of 8 from 16 to 512")
    return Config(**settings), arguments


def main() -> None:
    config, arguments = parse_arguments()
    folder: Path = arguments.folder
    folder.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(arguments.threads)
    trainer = Trainer(config)
    if (folder / "checkpoint.pt").exists():
        trainer.load(folder / "checkpoint.pt")
        print(f"Going on from {trainer.decisions:,} decisions", flush=True)
    else:
        trainer.begin(arguments.threads)
    trainer.start_matches()
    started = saved = time.monotonic()
    while trainer.decisions < config.decisions:
        trainer.update()
        if time.monotonic() - saved > 60 or trainer.decisions >= config.decisions:
            trainer.save(folder)
            print(f"{time.monotonic() - started:6.0f} s {trainer.report()}", flush=True)
            saved = time.monotonic()
    trainer.save(folder)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from the last minute's checkpoint.")
    except (OSError, ValueError) as error:
        sys.exit(f"Training stopped: {error}")
