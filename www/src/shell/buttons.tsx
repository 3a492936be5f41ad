/** The kinds of button that many views have. */

import type { ButtonHTMLAttributes, JSX } from "preact";
import type { IconName } from "./Icon";
import { Icon } from "./Icon";

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "icon" | "role">;

/** A button that shows only an icon. Its `label` is for those who cannot see that. */
export function IconButton({
  icon,
  label,
  ...rest
}: ButtonProps & { icon: IconName; label: string }): JSX.Element {
  return (
    <button type="button" aria-label={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

export function PlayLink({ href, big }: { href: string; big?: boolean }): JSX.Element {
  return (
    <a class={big ? "button primary big" : "button primary"} href={href}>
      <Icon name="play" /> Play
    </a>
  );
}
