/** The buttons that every view is made with. */

import type { ButtonHTMLAttributes, ComponentChildren, JSX } from "preact";
import { Icon, type IconName } from "./Icon";

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "role">;

interface Caption {
  label: string;
  icon?: IconName;
}

function captionOf(label: string, icon?: IconName): ComponentChildren {
  return icon ? [<Icon key="icon" name={icon} />, ` ${label}`] : label;
}

/** A button with a label. It does not submit its form, unless its `type` says so. */
export function Button({ label, icon, ...rest }: ButtonProps & Caption): JSX.Element {
  return (
    <button type="button" {...rest}>
      {captionOf(label, icon)}
    </button>
  );
}

/** A button that shows only its icon. Its `label` is for those who cannot see that. */
export function IconButton({ label, icon, ...rest }: ButtonProps & Required<Caption>): JSX.Element {
  return (
    <button type="button" aria-label={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

/** A link that looks like a button. */
export function LinkButton(props: Caption & { href: string; class?: string }): JSX.Element {
  return (
    <a class={`button ${props.class ?? ""}`} href={props.href}>
      {captionOf(props.label, props.icon)}
    </a>
  );
}
