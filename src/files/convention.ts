interface Lists<Character, Stage> {
  readonly characters?: readonly Character[];
  readonly stages?: readonly Stage[];
}

/** A game with the project's own content in each list that its file leaves out. Works in browsers too. */
export function withFoundContent<Game, Character, Stage>(
  game: Game & Lists<Character, Stage> & { with(changes: Lists<Character, Stage>): Game },
  { characters = [], stages = [] }: Lists<Character, Stage>,
): Game {
  const changes = {
    ...(!game.characters && characters.length > 0 && { characters }),
    ...(!game.stages && stages.length > 0 && { stages }),
  };
  return Object.keys(changes).length > 0 ? game.with(changes) : game;
}
