/** The members of `self` by what they are for, the rare ones last. One that is missing here stops the generator. */
export const PURPOSES: Readonly<Record<string, string>> = {
  'Its state':
    'stateId stateName stateTime groupTime previousStateId payload stance type control hasTag changeState tryState',
  'Place and movement':
    'x z vx vz facing grounded apply setVelocity addVelocity multiplyVelocity setPosition impulse turn faceEnemy distanceToWall',
  Animation: 'animation animationTime animationLeft animationFrame frameTime ticksUntilFrame',
  'Health, meter and variables': 'health maxHealth damage heal meter addMeter get set add random',
  Input: 'stick input holds pressed heldTicks sincePressed',
  Hits: 'moveContact moveHit moveBlocked hit struck attacker hitstop stun inBlockstun comboHits comboDamage canGuard whyNot',
  Others: 'enemy distance enemyBehind partner match signal delay',
  'Projectiles, objects and attachments': 'spawn attach detach has count find remove owner host',
  Forms: 'form setForm style',
  'Sound and looks': 'sound spark shake flash startEffect stopEffect setLook',
  Time: 'superFreeze ignoreFreeze slow hasten timeScale',
  'Who it is': 'id kind name team role',
  'Rarely needed: other ways between states': 'back backTo history pushState popState travel copyState hasState',
  'Rarely needed: holds and bounds': 'holder held bind unbind shift screenBound stageBound movesCamera pushable',
  'Rarely needed: for mechanics and rules': 'isThreatened helpless lastHit caster combat timings setRole referee',
};
