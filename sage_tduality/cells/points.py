r"""
The points of a cell, as matrices
"""

from __future__ import annotations

from typing import Any

from sage_tduality.cells.base import Kind
from sage_tduality.cells.conversions import Conversions
from sage_tduality.cells.shifts import Shifts
from sage_tduality.kernel import permutations


class Points(Conversions, Shifts):
    r"""
    The methods that give points of a cell, or take one.

    A point is the row space of an exact matrix: Sage's, NumPy's, SymPy's, or a list of rows.

    EXAMPLES::

        sage: from sage_tduality import Positroid
        sage: Positroid([2, 3, 1]).matrix([2, 3])
        [1 2 6]
    """

    def matrix(self, weights: Any = None) -> Any:
        r"""
        Return the `k \times n` matrix that parametrises the cell.

        INPUT:

        - ``weights`` -- positive exact numbers or polynomials, as a list in the order of the Le
          diagram's ``pluses()`` or a dictionary on those boxes; by default, a variable for each +

        EXAMPLES::

            sage: from sage_tduality import LeDiagram
            sage: D = LeDiagram("++/0+", n=4)
            sage: D.matrix()
            [         1          0      -x1_3 -x1_3*x1_4]
            [         0          1       x2_3          0]
            sage: D.matrix([1, 2, 1/3])
            [  1   0  -1  -2]
            [  0   1 1/3   0]
        """
        from sage_tduality.points.parametrisation import parametrise

        return parametrise(self._diagram(), weights)

    def random_point(self) -> Any:
        r"""
        Return a rational matrix in the cell, from random weights. It follows ``set_random_seed``.

        EXAMPLES::

            sage: from sage_tduality import LeDiagram, Positroid
            sage: D = LeDiagram("++/0+", n=4)
            sage: Positroid.from_matrix(D.random_point()).to_le_diagram() == D
            True
        """
        from sage_tduality.points.parametrisation import random_weights

        return self.matrix(random_weights(self.dimension()))

    @classmethod
    def from_matrix(cls: type[Kind], M: Any) -> Kind:
        r"""
        Return the cell that holds the row space of ``M``, in polynomial time.

        INPUT:

        - ``M`` -- a matrix of full rank over an exact ordered field, whose maximal minors are
          all `\geq 0` or all `\leq 0`

        EXAMPLES::

            sage: from sage_tduality import Positroid
            sage: Positroid.from_matrix([[1, 0, -1, -2], [0, 1, 1, 1]])
            Positroid of type (2, 4) with permutation [3, 4, 1, 2]
            sage: Positroid.from_matrix([[1, 0, -1, 2], [0, 1, -1, 1]])
            Traceback (most recent call last):
            ...
            ValueError: the maximal minors differ in sign: compare the columns [2, 3] and [2, 4];
            Positroid.envelope(M) is the least positroid around its matroid
        """
        from sage_tduality.points.matrices import exact_matrix
        from sage_tduality.points.weights import cell_of_matrix

        return cls._from_signed(cell_of_matrix(exact_matrix(M)))

    def weights(self, M: Any) -> list[Any]:
        r"""
        Return the weights for which :meth:`matrix` has the row space of ``M``.

        They are in the order of the Le diagram's ``pluses()``. The entries of ``M`` may be
        rational functions.

        EXAMPLES::

            sage: from sage_tduality import LeDiagrams
            sage: LeDiagrams(2, 4).top_cell().weights([[1, 1, 1, 1], [1, 2, 3, 4]])
            [1, 1/2, 2, 3/2]
        """
        return self._point(M)[1]

    def _point(self, M: Any) -> tuple[Any, list[Any]]:
        from sage_tduality.points.weights import point_of

        return point_of(self._diagram(), M)

    def right_twist(self, M: Any) -> Any:
        r"""
        Return the right twist of Muller and Speyer, for a `k \times n` matrix in this cell.

        Its column `i` has the scalar product 1 with column `i` of ``M``, and 0 with the other
        columns in `I_i`. The result is in the same cell, and :meth:`left_twist` undoes it.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().right_twist([[1, 1, 1, 1], [1, 2, 3, 4]])
            [   2    3    4 -1/3]
            [  -1   -1   -1  1/3]
        """
        from sage_tduality.points.maps import twist

        return twist(self._point(M)[0], permutations.necklace(self._signed()))

    def left_twist(self, M: Any) -> Any:
        r"""
        Do as :meth:`right_twist`, with the basis that is read from `i, i - 1, \ldots` for `I_i`.

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().left_twist([[2, 3, 4, -1/3], [-1, -1, -1, 1/3]])
            [1 1 1 1]
            [1 2 3 4]
        """
        from sage_tduality.points.maps import twist

        bases = self.reverse_necklace()
        return twist(self._point(M)[0], bases[1:] + bases[:1])

    def t_dual_matrix(self, M: Any, t: Any = None) -> Any:
        r"""
        Return a point of the T-dual cell, with nonnegative minors, from a point of this one.

        INPUT:

        - ``M`` -- a matrix whose row space is in this cell, which must be loopless
        - ``t`` -- a positive number for each row of the echelon form of ``M``, by default 1.
          The sum of those rows, with the factors `t_0, -t_1, t_2, \ldots`, is the `\lambda` of
          Łukowski, Parisi and Williams

        EXAMPLES::

            sage: from sage_tduality import Positroids
            sage: Positroids(2, 4).top_cell().t_dual_matrix([[1, 0, -1, -2], [0, 1, 1, 1]])
            [1/3   1 1/2 1/6]
        """
        from sage_tduality.points.maps import t_dual_matrix

        self._require_t_domain(forward=True)
        return t_dual_matrix(self._point(M)[0], self._diagram()[1], t)
