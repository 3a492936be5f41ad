/** The buttons that every view is made with. */

import type { ButtonHTMLAttributes, ComponentChildren, JSX } from "preact";
import type { IconName } from "./Icon";
import { Icon } from "./Icon";

type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, "role">;

interface Face {
  label: string;
  icon?: IconName;
}

function faceOf(label: string, icon?: IconName): ComponentChildren {
  return icon ? [<Icon key="icon" name={icon} />, ` ${label}`] : label;
}

/** It does not submit its form, unless its `type` says so. */
export function Button({ label, icon, ...rest }: ButtonProps & Face): JSX.Element {
  return (
    <button type="button" {...rest}>
      {faceOf(label, icon)}
    </button>
  );
}

/** A button that shows only its icon. Its `label` is for those who cannot see that. */
export function IconButton({ label, icon, ...rest }: ButtonProps & Required<Face>): JSX.Element {
  return (
    <button type="button" aria-label={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

/** A link that looks like a button. */
export function LinkButton(props: Face & { href: string; class?: string }): JSX.Element {
  return (
    <a class={`button ${props.class ?? ""}`} href={props.href}>
      {faceOf(props.label, props.icon)}
    </a>
  );
}
