/** Functions of two variables, each with a start and a view that show its character. */
export const landscapes = [
  { name: 'Rosenbrock', f: '100*(y - x^2)^2 + (1 - x)^2', start: '-1.2, 1', view: '0,0.6,1.8' },
  { name: 'Narrow bowl', f: '(x + y)^2 + 16*(x - y)^2', start: '-3.6, -3', view: '0,0,4.5' },
  {
    name: 'Himmelblau',
    f: '(x^2 + y - 11)^2 + (x + y^2 - 7)^2',
    start: '-0.5, -4.5',
    view: '0,0,5.5',
  },
  {
    name: 'Beale',
    f: '(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2',
    start: '1, 1.5',
    view: '1.5,0,2.5',
  },
  {
    name: 'Six-hump camel',
    f: '(4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2',
    start: '-1, 1.2',
    view: '0,0,2',
  },
  { name: 'Winding river', f: '8*(y - sin(2*x))^2 + x^2/4', start: '-2.5, 2', view: '0,0,3.2' },
];
