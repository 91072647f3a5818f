import { isCall, type SyntaxNode } from '../../base/syntax/syntax';
import { dottedName, plainName } from './bound-name';

/**
 * Angular's `@Component`, and the `i0.ɵɵngDeclareComponent` that a published library has instead.
 */
const DECLARES_COMPONENT = /(?:^|\.)(?:Component|ɵɵngDeclareComponent)$/;

/** Whether a path ends in the text of `@Component({ template: '<p>{{ total() }}</p>' })`. */
export function isInInlineTemplate(path: readonly SyntaxNode[]): boolean {
  const end = path.at(-1)?.type === 'TemplateElement' ? -1 : path.length;
  const [call, , property, text] = path.slice(0, end).slice(-4);
  return (
    (text?.type === 'TemplateLiteral' || text?.type === 'Literal') &&
    property?.type === 'Property' &&
    plainName(property.key) === 'template' &&
    isCall(call) &&
    DECLARES_COMPONENT.test(dottedName(call.callee) ?? '')
  );
}
