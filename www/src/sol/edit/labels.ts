/** The genes in plain words. */
export const GENE_LABELS: Record<string, string> = {
  radius: "Size",
  moveVelocity: "Pace",
  distanceFromChar: "Distance",
  speed: "Shot speed",
  startupTime: "Wind-up",
  activeTime: "Lasts",
  executionTime: "Follow-through",
  endlagTime: "Recovery",
  rechargeTime: "Recharge",
  damage: "Damage",
  baseKnockback: "Knockback",
  knockbackRatio: "Knockback growth",
  knockbackPoint: "Knockback origin",
};
